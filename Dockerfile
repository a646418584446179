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

# The server's bundle holds its libraries, except libsql. npm installs libsql's binaries for both glibc and musl.
FROM node:24-alpine
WORKDIR /app
COPY package.json LICENSE deploy/health-check.js ./
COPY maps maps
COPY --from=build /app/dist dist
COPY --from=build /app/node_modules/libsql node_modules/libsql
COPY --from=build /app/node_modules/@libsql node_modules/@libsql
COPY --from=build /app/node_modules/@neon-rs node_modules/@neon-rs
RUN mkdir my-maps data && chown node data
# Not EMBERDEEP_DATA, so that a read-only container with no volume still starts.
ENV XDG_DATA_HOME=/app/data
ENV NODE_ENV=production EMBERDEEP_MAPS=my-maps EMBERDEEP_PORT=2567
USER node
EXPOSE 2567
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["node", "health-check.js"]
ENTRYPOINT ["node", "dist/server/main.js"]
