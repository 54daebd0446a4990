apiVersion: apps/v1
kind: Deployment
metadata:
  name: schema-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: schema-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: schema-service}
      annotations: {prometheus.io/scrape: "true"}
    spec:
      containers:
        - name: service
          args: [-Xmx384m, -jar, /opt/rowhouse/lib/schema-service/quarkus-run.jar]
          resources:
            requests: {cpu: 100m, memory: 704Mi}
            # With room for the process that makes thumbnails.
            limits: {cpu: "2", memory: 1216Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: schema-service
spec:
  selector: {app.kubernetes.io/name: schema-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: schema-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: schema-service}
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
  name: schema-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: schema-service}
