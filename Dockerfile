FROM node:24.21.0-slim AS build
WORKDIR /source
COPY . .
RUN npm run prepare

FROM node:24.21.0-slim AS dependencies
WORKDIR /source
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
COPY db/package.json db/
COPY server/package.json server/
COPY web/package.json web/
# The image has its own Node and an outside Postgres, so neither bundled one is fetched.
RUN npx -y pnpm@12.30.1 install --frozen-lockfile --filter lendgraph --prod --no-optional --ignore-scripts

FROM node:24.21.0-slim
WORKDIR /app
COPY --from=dependencies /source/node_modules node_modules
COPY --from=build /source/package.json ./
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 PATH=/app/bin:$PATH
RUN ln -s lendgraph.js bin/lendgraph
USER node
EXPOSE 4000
CMD ["lendgraph", "serve"]
