# One process:  docker compose up
# A cluster:    docker compose --profile cluster up proxy

x-game: &game
  build: .
  restart: unless-stopped
  # A little longer than the `drain` limit, so that running matches can finish.
  stop_grace_period: 310s
  # As process 1, Node would ignore a signal that comes while it is starting.
  init: true
  read_only: true
  cap_drop: [ALL]
  volumes:
    - ./my-maps:/app/my-maps:ro

# The server reads an empty variable as unset.
x-settings: &settings
  EMBERDEEP_ADMIN_TOKEN: ${EMBERDEEP_ADMIN_TOKEN:-}
  EMBERDEEP_ALLOW_WORDS: ${EMBERDEEP_ALLOW_WORDS:-}
  EMBERDEEP_BLOCK_WORDS: ${EMBERDEEP_BLOCK_WORDS:-}
  EMBERDEEP_DATABASE: ${EMBERDEEP_DATABASE:-}
  EMBERDEEP_EMBED: ${EMBERDEEP_EMBED:-}
  EMBERDEEP_LATENCY: ${EMBERDEEP_LATENCY:-}
  EMBERDEEP_LIMIT: ${EMBERDEEP_LIMIT:-}
  EMBERDEEP_LOG: ${EMBERDEEP_LOG:-}
  EMBERDEEP_METRICS_TOKEN: ${EMBERDEEP_METRICS_TOKEN:-}
  EMBERDEEP_PUBLIC_URL: ${EMBERDEEP_PUBLIC_URL:-}
  EMBERDEEP_TRUST_PROXY: ${EMBERDEEP_TRUST_PROXY:-}
  EMBERDEEP_UPLOADS: ${EMBERDEEP_UPLOADS:-}

x-cluster-game: &cluster-game
  <<: *game
  profiles: [cluster]
  environment:
    <<: *settings
    EMBERDEEP_REDIS: redis://redis:6379
    EMBERDEEP_DATABASE: postgres://emberdeep:${EMBERDEEP_POSTGRES_PASSWORD:-emberdeep}@postgres:5432/emberdeep
    # These publish no port, so only the proxy can reach them.
    EMBERDEEP_TRUST_PROXY: uniquelocal,loopback
  # Compose stops a service before those it depends on, so these stay up while matches finish.
  depends_on:
    nginx:
      condition: service_started
    redis:
      condition: service_healthy
    postgres:
      condition: service_healthy

services:
  game:
    <<: *game
    environment: *settings
    volumes:
      - ./my-maps:/app/my-maps:ro
      - data:/app/data
    ports:
      - ${EMBERDEEP_PORT:-2567}:2567

  game1:
    <<: *cluster-game
    command: [--name, game1]

  game2:
    <<: *cluster-game
    command: [--name, game2]

  redis:
    image: redis:7-alpine
    profiles: [cluster]
    restart: unless-stopped
    # No persistence: it holds only copies, which the game's processes write again.
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s

  postgres:
    image: postgres:17-alpine
    profiles: [cluster]
    restart: unless-stopped
    # It publishes no port, so only the other containers can reach it.
    environment:
      POSTGRES_USER: emberdeep
      POSTGRES_PASSWORD: ${EMBERDEEP_POSTGRES_PASSWORD:-emberdeep}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the temporary server of a first start answers only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, emberdeep]
      interval: 2s
      retries: 30

  nginx:
    image: nginx:stable-alpine
    profiles: [cluster]
    restart: unless-stopped
    # It starts before the games, and cannot look up their names until they have started.
    command: [sh, -c, "until nginx -t -q; do sleep 1; done; exec nginx -g 'daemon off;'"]
    ports:
      - ${EMBERDEEP_CLUSTER_PORT:-8080}:8080
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/nginx.conf:ro

  # Does nothing itself: starting it starts the whole cluster.
  proxy:
    image: nginx:stable-alpine
    profiles: [cluster]
    restart: unless-stopped
    command: [tail, -f, /dev/null]
    stop_signal: SIGKILL
    depends_on: [game1, game2]

volumes:
  data:
  postgres:
