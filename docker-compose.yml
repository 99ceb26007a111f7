# LEADLINE_DATABASE_PASSWORD=... docker compose up --build --scale worker=3
# The log of `web` has the link that creates the first account.
name: leadline

x-leadline: &leadline
  build:
    context: .
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  # Further variables, such as those of single sign-on.
  env_file:
    - {path: leadline.env, required: false}
  healthcheck:
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\n\r\n' >&3 && head -1 <&3 | grep -q ' 200'
    interval: 5s
    timeout: 5s
    start_period: 60s

x-connections: &connections
  LEADLINE_DATABASE_URL: jdbc:postgresql://postgres:5432/leadline
  LEADLINE_DATABASE_USER: leadline
  LEADLINE_DATABASE_PASSWORD: ${LEADLINE_DATABASE_PASSWORD:?choose a password for the database}
  LEADLINE_KAFKA_BOOTSTRAP_SERVERS: kafka:9092

services:
  web:
    <<: *leadline
    command: [serve, --host, 0.0.0.0, --port, "8080", --data-dir, /data, --workers, "0"]
    environment:
      <<: *connections
      LEADLINE_ADMIN_PASSWORD: ${LEADLINE_ADMIN_PASSWORD:-}
      LEADLINE_ADMIN_TOKEN: ${LEADLINE_ADMIN_TOKEN:-}
      LEADLINE_PUBLIC_URL: ${LEADLINE_PUBLIC_URL:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - web:/data
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}

  worker:
    <<: *leadline
    command: [worker, --threads, "${LEADLINE_WORKER_THREADS:-2}", --health-port, "8080"]
    environment: *connections
    depends_on:
      web: {condition: service_healthy}

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: leadline
      POSTGRES_PASSWORD: ${LEADLINE_DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, leadline]
      interval: 5s
      start_period: 30s

  kafka:
    image: apache/kafka:4.2.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:9092"]
      interval: 15s
      start_period: 60s

volumes:
  web:
  postgres:
  kafka:
