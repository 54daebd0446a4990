# docs/reference/deployment.md explains this file. It needs ROWHOUSE_SECRET_KEY and POSTGRES_PASSWORD, and has no default for either.
name: rowhouse

x-service: &service
  image: rowhouse:0.1.0
  # The gateway builds the image for all six, and no registry has it.
  pull_policy: never
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  depends_on:
    postgres: {condition: service_healthy}
  environment:
    ROWHOUSE_SECRET_KEY: ${ROWHOUSE_SECRET_KEY:?at least 32 characters}
    ROWHOUSE_DATABASE_URL: postgresql://rowhouse:${POSTGRES_PASSWORD:?letters and digits}@postgres:5432/rowhouse
    ROWHOUSE_REDIS_URL: redis://redis:6379
    ROWHOUSE_PUBLIC_URL: ${ROWHOUSE_PUBLIC_URL:-http://127.0.0.1:8080}
    ROWHOUSE_TRUSTED_PROXY_HOPS: ${ROWHOUSE_TRUSTED_PROXY_HOPS:-0}
    ROWHOUSE_FILES_DIRECTORY: /var/lib/rowhouse
    ROWHOUSE_PERMISSIONS_URL: http://permissions-service:8080
    ROWHOUSE_SCHEMA_URL: http://schema-service:8080
    ROWHOUSE_ROWS_URL: http://rows-service:8080
    ROWHOUSE_TRASH_URL: http://trash-service:8080
    ROWHOUSE_ACTIONS_URL: http://actions-service:8080

services:
  gateway:
    <<: *service
    build: {context: .., dockerfile: deploy/Containerfile}
    command: [-Xms96m, -Xmx192m, -jar, /opt/rowhouse/lib/gateway/quarkus-run.jar]
    ports: ["127.0.0.1:8080:8080"]
  permissions-service:
    <<: *service
    command: [-Xmx192m, -jar, /opt/rowhouse/lib/permissions-service/quarkus-run.jar]
  schema-service:
    <<: *service
    command: [-Xmx384m, -jar, /opt/rowhouse/lib/schema-service/quarkus-run.jar]
    volumes: ["files:/var/lib/rowhouse"]
  rows-service:
    <<: *service
    command: [-Xms256m, -Xmx384m, -jar, /opt/rowhouse/lib/rows-service/quarkus-run.jar]
    volumes: ["files:/var/lib/rowhouse"]
  trash-service:
    <<: *service
    command: [-Xmx192m, -jar, /opt/rowhouse/lib/trash-service/quarkus-run.jar]
  actions-service:
    <<: *service
    command: [-Xmx192m, -jar, /opt/rowhouse/lib/actions-service/quarkus-run.jar]

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, shared_buffers=256MB]
    shm_size: 256m
    environment:
      POSTGRES_USER: rowhouse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?letters and digits}
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rowhouse]
      interval: 2s
      retries: 30
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory, 128mb, --maxmemory-policy, allkeys-lru]

volumes:
  files:
  postgres:
