# Not part of the kustomization: fill in a copy, apply it, and keep it out of version control.
apiVersion: v1
kind: Secret
metadata:
  name: rowhouse
  namespace: rowhouse
stringData:
  ROWHOUSE_SECRET_KEY: "" # openssl rand -hex 32
  ROWHOUSE_DATABASE_URL: "" # postgresql://user:password@host:5432/database?sslmode=require
  ROWHOUSE_REDIS_URL: "" # redis://:password@host:6379
  ROWHOUSE_S3_ACCESS_KEY: "" # for the bucket in settings.yaml
  ROWHOUSE_S3_SECRET_KEY: ""
