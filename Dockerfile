FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY tsconfig.json vite.config.ts ./
COPY scripts scripts
COPY shared shared
COPY server server
COPY client client
RUN npm run build

# The server's bundle holds its libraries, so the image needs no node_modules.
FROM node:24-alpine
WORKDIR /app
COPY package.json LICENSE deploy/health-check.js ./
COPY maps maps
COPY --from=build /app/dist dist
RUN mkdir my-maps
ENV NODE_ENV=production EMBERDEEP_MAPS=my-maps EMBERDEEP_PORT=2567
USER node
EXPOSE 2567
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["node", "health-check.js"]
ENTRYPOINT ["node", "dist/server/main.js"]
