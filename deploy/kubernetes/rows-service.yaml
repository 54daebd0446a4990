apiVersion: apps/v1
kind: Deployment
metadata:
  name: rows-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: rows-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: rows-service}
      annotations: {prometheus.io/scrape: "true"}
    spec:
      containers:
        - name: service
          args: [-Xms256m, -Xmx384m, -jar, /opt/rowhouse/lib/rows-service/quarkus-run.jar]
          resources:
            requests: {cpu: 500m, memory: 640Mi}
            # With room for the process that makes thumbnails.
            limits: {cpu: "2", memory: 1152Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: rows-service
spec:
  selector: {app.kubernetes.io/name: rows-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: rows-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: rows-service}
  minReplicas: 2
  maxReplicas: 8
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 700m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rows-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: rows-service}
