# The agent and the simulator in separate containers. From this folder:
#   BACKHOP_AGENT_TOKEN=$(openssl rand -hex 16) docker compose up --build --exit-code-from simulator
x-backhop: &backhop
  image: backhop
  pull_policy: never
  environment:
    BACKHOP_AGENT_TOKEN: ${BACKHOP_AGENT_TOKEN:?set it to any secret word}

services:
  agent:
    <<: *backhop
    # Only one service builds the image: two builds of one tag would collide.
    build: ../..
    command: [agent, --listen, "0.0.0.0:7654"]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/7654"]
      interval: 1s
      retries: 30

  simulator:
    <<: *backhop
    command: [run, one-way.yaml, --agent, "agent:7654"]
    volumes: ["..:/data:ro"]
    depends_on:
      agent: {condition: service_healthy}

networks:
  default:
    internal: true
