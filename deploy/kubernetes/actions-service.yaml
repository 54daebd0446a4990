apiVersion: apps/v1
kind: Deployment
metadata:
  name: actions-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: actions-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: actions-service}
      annotations: {prometheus.io/scrape: "true"}
    spec:
      containers:
        - name: service
          args: [-Xmx192m, -jar, /opt/rowhouse/lib/actions-service/quarkus-run.jar]
          resources:
            requests: {cpu: 100m, memory: 448Mi}
            limits: {cpu: "2", memory: 448Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: actions-service
spec:
  selector: {app.kubernetes.io/name: actions-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: actions-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: actions-service}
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
  name: actions-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: actions-service}
