apiVersion: apps/v1
kind: Deployment
metadata:
  name: trash-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: trash-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: trash-service}
      annotations: {prometheus.io/scrape: "true"}
    spec:
      containers:
        - name: service
          args: [-Xmx192m, -jar, /opt/rowhouse/lib/trash-service/quarkus-run.jar]
          resources:
            requests: {cpu: 100m, memory: 448Mi}
            limits: {cpu: "2", memory: 448Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: trash-service
spec:
  selector: {app.kubernetes.io/name: trash-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: trash-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: trash-service}
  minReplicas: 2
  maxReplicas: 3
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 700m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: trash-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: trash-service}
