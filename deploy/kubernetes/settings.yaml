# docs/reference/settings.md lists every setting.
apiVersion: v1
kind: ConfigMap
metadata:
  name: rowhouse
data:
  ROWHOUSE_PUBLIC_URL: https://rowhouse.example
  ROWHOUSE_PERMISSIONS_URL: http://permissions-service:8080
  ROWHOUSE_SCHEMA_URL: http://schema-service:8080
  ROWHOUSE_ROWS_URL: http://rows-service:8080
  ROWHOUSE_TRASH_URL: http://trash-service:8080
  ROWHOUSE_ACTIONS_URL: http://actions-service:8080
  # Replicas share files through a bucket. The directory holds a file only while a pod works on it.
  ROWHOUSE_S3_URL: https://s3.example/rowhouse
  ROWHOUSE_S3_REGION: us-east-1
  ROWHOUSE_FILES_DIRECTORY: /tmp/files
  ROWHOUSE_LOG_JSON: "true"
  ROWHOUSE_LOG_REQUESTS: "true"
  ROWHOUSE_SHUTDOWN_DELAY: 10s
  ROWHOUSE_SHUTDOWN_TIMEOUT: 25s
