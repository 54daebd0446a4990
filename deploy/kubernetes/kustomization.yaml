# docs/reference/deployment.md explains these files. Make the Secret of secret.example.yaml first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: rowhouse
resources:
  - settings.yaml
  - gateway.yaml
  - permissions-service.yaml
  - schema-service.yaml
  - rows-service.yaml
  - trash-service.yaml
  - actions-service.yaml
  - network.yaml
patches:
  - path: every-deployment.yaml
    target: {kind: Deployment}
images:
  - {name: rowhouse, newTag: 0.1.0}
