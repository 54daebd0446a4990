apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: rowhouse
  annotations:
    # ingress-nginx would refuse more than 1 MB. The gateway has a limit for each route, and names it in its refusal.
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    # Otherwise a body of any size would first be written to the controller's disk.
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
spec:
  tls:
    - hosts: [rowhouse.example]
      secretName: rowhouse-tls
  rules:
    - host: rowhouse.example
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: gateway, port: {name: http}}
---
# The services take connections only from each other, and from the namespace of Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: rowhouse}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: rowhouse}
        - namespaceSelector:
            matchLabels: {rowhouse.dev/scrapes-metrics: "true"}
      ports:
        - port: http
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gateway}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: http
