apiVersion: apps/v1
kind: Deployment
metadata:
  name: permissions-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: permissions-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: permissions-service}
      annotations: {prometheus.io/scrape: "true"}
    spec:
      containers:
        - name: service
          args: [-Xmx192m, -jar, /opt/rowhouse/lib/permissions-service/quarkus-run.jar]
          resources:
            requests: {cpu: 100m, memory: 448Mi}
            limits: {cpu: "2", memory: 448Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: permissions-service
spec:
  selector: {app.kubernetes.io/name: permissions-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: permissions-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: permissions-service}
  minReplicas: 2
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 700m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: permissions-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: permissions-service}
