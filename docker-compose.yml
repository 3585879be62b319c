# docs/server.md explains the first start: it needs a password in .env, and a key.

x-harmattan: &harmattan
  build: .
  init: true
  environment:
    HARMATTAN_DATABASE_URL: postgresql://harmattan@database/harmattan
    # Apart from the URL, where signs such as @ and / would have to be encoded.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    HARMATTAN_DATABASE_DISK: /database
  env_file: .env
  volumes:
    # Only to see how much of its disk is free. The files in it are closed to our user.
    - database:/database:ro

services:
  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: harmattan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's set-up phase already answers on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, harmattan]
      interval: 5s
      retries: 12

  migrate:
    <<: *harmattan
    command: [migrate]
    depends_on:
      database:
        condition: service_healthy

  api:
    <<: *harmattan
    command: [serve, --host, 0.0.0.0, --port, "8000", --workers, "0"]
    restart: unless-stopped
    stop_grace_period: 20s
    ports:
      - ${PUBLISH_AT:-127.0.0.1:8000}:8000
    depends_on: &migrated
      migrate:
        condition: service_completed_successfully
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/health/ready")
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: *harmattan
    command: [worker, --heartbeat-file, /tmp/heartbeat]
    restart: unless-stopped
    depends_on: *migrated
    healthcheck:
      test: [CMD-SHELL, find /tmp/heartbeat -mmin -1 | grep -q .]
      interval: 10s
      start_period: 30s

volumes:
  database:
