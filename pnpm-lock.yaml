lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@comunica/query-sparql-rdfjs':
        specifier: ^5.4.1
        version: 5.4.1
      '@comunica/utils-bindings-factory':
        specifier: ^5.4.0
        version: 5.4.0
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@traqula/algebra-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      '@traqula/parser-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      asynciterator:
        specifier: ^3.10.0
        version: 3.10.0
      better-sqlite3:
        specifier: ^12
        version: 12.11.1
      bullmq:
        specifier: ^6.7.12
        version: 6.7.12(ioredis@5.11.1)
      commander:
        specifier: ^14
        version: 14.0.3
      fastify:
        specifier: ^5.12.10
        version: 5.12.10
      ioredis:
        specifier: ^5.11.1
        version: 5.11.1
      jsonld-streaming-parser:
        specifier: ^5.0.2
        version: 5.0.2
      n3:
        specifier: ^2.13.12
        version: 2.13.12
      negotiator:
        specifier: ^1.1.0
        version: 1.1.0
      pino:
        specifier: ^10.4.0
        version: 10.4.0
      rdf-data-factory:
        specifier: ^2.1.0
        version: 2.1.0
      rdfxml-streaming-parser:
        specifier: ^3.3.0
        version: 3.3.0
      relative-to-absolute-iri:
        specifier: ^1.0.8
        version: 1.0.8
      saxes:
        specifier: ^6.0.0
        version: 6.0.0
    devDependencies:
      '@biomejs/biome':
        specifier: ^2.6.11
        version: 2.6.11
      '@codemirror/autocomplete':
        specifier: ^6.20.4
        version: 6.20.4
      '@codemirror/commands':
        specifier: ^6.11.2
        version: 6.11.2
      '@codemirror/language':
        specifier: ^6.13.1
        version: 6.13.1
      '@codemirror/state':
        specifier: ^6.7.6
        version: 6.7.6
      '@codemirror/view':
        specifier: ^6.44.3
        version: 6.44.3
      '@lezer/highlight':
        specifier: ^1.2.5
        version: 1.2.5
      '@types/better-sqlite3':
        specifier: ^7
        version: 7.6.13
      '@types/n3':
        specifier: ^1
        version: 1.26.4
      '@types/node':
        specifier: ^20
        version: 20.19.43
      esbuild:
        specifier: ^0.28.2
        version: 0.28.2
      fast-check:
        specifier: ^4
        version: 4.11.1
      turbo:
        specifier: ^2.11.14
        version: 2.11.14
      typescript:
        specifier: ^7.1.2
        version: 7.1.2
      vitest:
        specifier: ^4
        version: 4.1.12(@types/node@20.19.43)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))

  apps/cli:
    dependencies:
      '@tyto/cluster':
        specifier: workspace:*
        version: link:../../packages/cluster
      '@tyto/entailment':
        specifier: workspace:*
        version: link:../../packages/entailment
      '@tyto/explain':
        specifier: workspace:*
        version: link:../../packages/explain
      '@tyto/hierarchy':
        specifier: workspace:*
        version: link:../../packages/hierarchy
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../../packages/knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../../packages/limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../../packages/owl
      '@tyto/parallel':
        specifier: workspace:*
        version: link:../../packages/parallel
      '@tyto/results':
        specifier: workspace:*
        version: link:../../packages/results
      '@tyto/server':
        specifier: workspace:*
        version: link:../server
      '@tyto/sparql':
        specifier: workspace:*
        version: link:../../packages/sparql
      '@tyto/update':
        specifier: workspace:*
        version: link:../../packages/update
      commander:
        specifier: ^14
        version: 14.0.3
      pino:
        specifier: ^10.4.0
        version: 10.4.0

  apps/server:
    dependencies:
      '@tyto/explain':
        specifier: workspace:*
        version: link:../../packages/explain
      '@tyto/hierarchy':
        specifier: workspace:*
        version: link:../../packages/hierarchy
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../../packages/knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../../packages/limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../../packages/owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../../packages/results
      '@tyto/sparql':
        specifier: workspace:*
        version: link:../../packages/sparql
      '@tyto/update':
        specifier: workspace:*
        version: link:../../packages/update
      fastify:
        specifier: ^5.12.10
        version: 5.12.10
      negotiator:
        specifier: ^1.1.0
        version: 1.1.0
      pino:
        specifier: ^10.4.0
        version: 10.4.0
    devDependencies:
      '@codemirror/autocomplete':
        specifier: ^6.20.4
        version: 6.20.4
      '@codemirror/commands':
        specifier: ^6.11.2
        version: 6.11.2
      '@codemirror/language':
        specifier: ^6.13.1
        version: 6.13.1
      '@codemirror/state':
        specifier: ^6.7.6
        version: 6.7.6
      '@codemirror/view':
        specifier: ^6.44.3
        version: 6.44.3
      '@comunica/query-sparql':
        specifier: ^4.5.0
        version: 4.5.0
      '@lezer/highlight':
        specifier: ^1.2.5
        version: 1.2.5
      '@types/negotiator':
        specifier: ^0.6.5
        version: 0.6.5
      playwright-core:
        specifier: ^1.66.1
        version: 1.66.1

  benchmarks:
    dependencies:
      '@traqula/algebra-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      '@traqula/parser-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      '@tyto/compiler':
        specifier: workspace:*
        version: link:../packages/compiler
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../packages/datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../packages/dlp
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../packages/knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../packages/limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../packages/owl
      '@tyto/reasoner':
        specifier: workspace:*
        version: link:../packages/reasoner
      better-sqlite3:
        specifier: ^12.11.1
        version: 12.11.1
      commander:
        specifier: ^14.0.3
        version: 14.0.3

  packages/cluster:
    dependencies:
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/parallel':
        specifier: workspace:*
        version: link:../parallel
      bullmq:
        specifier: ^6.7.12
        version: 6.7.12(ioredis@5.11.1)
      ioredis:
        specifier: ^5.11.1
        version: 5.11.1

  packages/compiler:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl

  packages/datatypes:
    dependencies:
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits

  packages/dlp:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits

  packages/engine:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits

  packages/entailment:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results

  packages/explain:
    dependencies:
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/entailment':
        specifier: workspace:*
        version: link:../entailment
      '@tyto/hierarchy':
        specifier: workspace:*
        version: link:../hierarchy
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results

  packages/hierarchy:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results

  packages/knowledge:
    dependencies:
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@tyto/compiler':
        specifier: workspace:*
        version: link:../compiler
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results
      '@tyto/store':
        specifier: workspace:*
        version: link:../store

  packages/limits: {}

  packages/owl:
    dependencies:
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      jsonld-streaming-parser:
        specifier: ^5.0.2
        version: 5.0.2
      n3:
        specifier: ^2.13.12
        version: 2.13.12
      rdfxml-streaming-parser:
        specifier: ^3.3.0
        version: 3.3.0
      relative-to-absolute-iri:
        specifier: ^1.0.8
        version: 1.0.8
      saxes:
        specifier: ^6.0.0
        version: 6.0.0

  packages/parallel:
    dependencies:
      '@tyto/compiler':
        specifier: workspace:*
        version: link:../compiler
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results
      '@tyto/store':
        specifier: workspace:*
        version: link:../store

  packages/reasoner:
    dependencies:
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@tyto/entailment':
        specifier: workspace:*
        version: link:../entailment
      '@tyto/explain':
        specifier: workspace:*
        version: link:../explain
      '@tyto/hierarchy':
        specifier: workspace:*
        version: link:../hierarchy
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/parallel':
        specifier: workspace:*
        version: link:../parallel
      '@tyto/results':
        specifier: workspace:*
        version: link:../results
      '@tyto/sparql':
        specifier: workspace:*
        version: link:../sparql
      '@tyto/update':
        specifier: workspace:*
        version: link:../update

  packages/results:
    dependencies:
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits

  packages/sparql:
    dependencies:
      '@comunica/query-sparql-rdfjs':
        specifier: ^5.4.1
        version: 5.4.1
      '@comunica/utils-bindings-factory':
        specifier: ^5.4.0
        version: 5.4.0
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@traqula/algebra-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      '@traqula/parser-sparql-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/engine':
        specifier: workspace:*
        version: link:../engine
      '@tyto/entailment':
        specifier: workspace:*
        version: link:../entailment
      '@tyto/hierarchy':
        specifier: workspace:*
        version: link:../hierarchy
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/results':
        specifier: workspace:*
        version: link:../results
      '@tyto/store':
        specifier: workspace:*
        version: link:../store
      asynciterator:
        specifier: ^3.10.0
        version: 3.10.0
      rdf-data-factory:
        specifier: ^2.1.0
        version: 2.1.0
      relative-to-absolute-iri:
        specifier: ^1.0.8
        version: 1.0.8
    devDependencies:
      '@comunica/types':
        specifier: ^5.4.0
        version: 5.4.0
      '@traqula/algebra-transformations-1-1':
        specifier: ^1.3.1
        version: 1.3.1
      oxigraph:
        specifier: ^0.5.11
        version: 0.5.11

  packages/store:
    dependencies:
      '@tyto/datatypes':
        specifier: workspace:*
        version: link:../datatypes
      '@tyto/dlp':
        specifier: workspace:*
        version: link:../dlp
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      better-sqlite3:
        specifier: ^12
        version: 12.11.1
      n3:
        specifier: ^2.13.12
        version: 2.13.12

  packages/update:
    dependencies:
      '@tyto/explain':
        specifier: workspace:*
        version: link:../explain
      '@tyto/knowledge':
        specifier: workspace:*
        version: link:../knowledge
      '@tyto/limits':
        specifier: workspace:*
        version: link:../limits
      '@tyto/owl':
        specifier: workspace:*
        version: link:../owl
      '@tyto/sparql':
        specifier: workspace:*
        version: link:../sparql
      '@tyto/store':
        specifier: workspace:*
        version: link:../store

packages:

  '@bergos/jsonparse@1.4.2':
    resolution: {integrity: sha512-qUt0QNJjvg4s1zk+AuLM6s/zcsQ8MvGn7+1f0vPuxvpCYa08YtTryuDInngbEyW5fNGGYe2znKt61RMGd5HnXg==}
    engines: {'0': node >= 0.2.0}

  '@biomejs/biome@2.6.11':
    resolution: {integrity: sha512-wq+B0OXvf8+cCQZmkkxA86PGQnzoDnfi5H3fKGMxVSR01eM9ujMHddkTbxGjt1uiUey/H7R6+7NJo7Z6HMY3uA==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/cli-android-arm64@2.6.11':
    resolution: {integrity: sha512-Mp37LwQa5Hsx3IllHPxMyLniQVJPeFHkQwdBcALlVdZwvuyCNEnHp/fo+Lr1rngQX61FAvnOPUilGdVvYiOWRg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [android]

  '@biomejs/cli-android-x64@2.6.11':
    resolution: {integrity: sha512-pNHE2s9meCYIwWKnr0fHFk8ulX9VnViLSaU9xNORk/X9v1ix5EUm70OVok835gUpHQzsWpitRaq5+mul4J1Yew==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [android]

  '@biomejs/cli-darwin-arm64@2.6.11':
    resolution: {integrity: sha512-KV5LzZDTg3ti8L8nWimjpZpPqBLAnJAH5bRJoBJV7NxIsXWqO1c9/eyI69xNwykuyquo1s/7I/6AY1FjY/BiuQ==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.6.11':
    resolution: {integrity: sha512-Q0WT/oGzn8DOHqdR+mVwkoiFUSHJRYdArczwmJI8Jlegb3wKXGUBUyhggCsIrAaTEGwCd58K5lKiuWJPicyHEw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-linux-arm64-musl@2.6.11':
    resolution: {integrity: sha512-baKZkRaI7Rpg/5MD4lUtN9hHWA7Zyt76c87Tz8MdYzf4xCmfKMXMD6N0yeMUIbbP90CuRArveB9FhfUFJMV5Ag==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64@2.6.11':
    resolution: {integrity: sha512-0h0khHq1AE5tKHYcDxAE215LAv81pb6ZIvvep6/lzt8oQQIW7VBJ0zdE+JtWUCvEQat+KlOewpdZ+zOgtGMojg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64-musl@2.6.11':
    resolution: {integrity: sha512-bSmJtJWHhdKKpw8sxhPZgHLOeLlcAtC6uXsfUQ+8qLxHwE3zTHYBG766JAvMMkc+MxEa6I5wt9tT2oCWmHUbtA==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64@2.6.11':
    resolution: {integrity: sha512-iibg22h3K7L8/QyoKbw+aVR3t4Is/k/n0Ak2Bu+kxqlVhKvhrk10DZkvyAP6xxN7XJXtJi0fG2KPgG8bmsVwmw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-win32-arm64@2.6.11':
    resolution: {integrity: sha512-Ihg71B52msrK8ioEQFGtnlRl5h0UFqaJCyJ/sbfzm2WgKVyg9oLQjHvDkKIhy+2okRWhwpWxwi485PbhO5wh0g==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.6.11':
    resolution: {integrity: sha512-437Nx3EftvyX0c6HwOPmtehmgjLR5sROsNEilp7sb+6rUmYPTjItsC6AG+Cuhp/xbgi0deMQ9+lyo1CKvxwHJQ==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

  '@codemirror/autocomplete@6.20.4':
    resolution: {integrity: sha512-yF8RhOf2SXlg00+qtupzLhrglcas61boqaONiNcbPIebHCpJocpqTBA6dyrtUrQO47hqyTdeob/3XnYilT7TaQ==}

  '@codemirror/commands@6.11.2':
    resolution: {integrity: sha512-NbH6Q9lmcXvf9s5/mMJIwL2Hjl2NEdsN/dDlezGnaFOQgNZ59dT7ndKUf21/PIjJacD/Ti2Ifi4TsBkO6WHvsg==}

  '@codemirror/language@6.13.1':
    resolution: {integrity: sha512-zfvU2r3TyylQLMj/te+5CnQ0rSqZi8B1oTCBbQkagcLW4Xc6imab6qN+pEJhsuNOLaJqiRyBXp9UhWA1DhVvDw==}

  '@codemirror/state@6.7.6':
    resolution: {integrity: sha512-kAz+AncRtKuIknedxT1bq4XwXv4UowhbkHU1myPrtVb/jZtImWuV5BXzv5vK6i3kYACsdiZiQKFQQ5Mq7elW8w==}

  '@codemirror/streamparser@6.0.0':
    resolution: {integrity: sha512-JTFPF6xrfjt0mnfGPgzcLiMwYmvIyNaoizp8BYzv8FE8KrT6GBGDZ190rtt+O7Wke3gG/MFHyiY9YGNeimof4w==}

  '@codemirror/view@6.44.3':
    resolution: {integrity: sha512-mPhbIjcKO7ZM87ewSWnpQzatJgteDP9MQ8SFUtn0rluXiCPPot18Cu1PNlcrg+Ckt0+1uO2L0/2HqTC0eboi+g==}

  '@colors/colors@1.6.0':
    resolution: {integrity: sha512-Ir+AOibqzrIsL6ajt3Rz3LskB7OiMVHqltZmspbW/TJuTVuyOMirVqAkjfY6JISiLHgyNqicAC8AyHHGzNd/dA==}
    engines: {node: '>=0.1.90'}

  '@colors/colors@1.6.1':
    resolution: {integrity: sha512-dTmUJzXSuayBK+hZydEaXd2mhx61qWQwkwaBBY6LyEOVx/L9aQU5ac8eFNEsd9nrD1+zb9zvDCphLSe8g1F4Qw==}
    engines: {node: '>=0.1.90'}

  '@comunica/actor-abstract-mediatyped@4.5.0':
    resolution: {integrity: sha512-KbLuhbTcfAQHJeLo3CDDdffCZdfA1qDu15XIdW+7P03UpUp9xMw4p1G0kYtoXwj9KzWguY704TUtpJVBO1GOnw==}

  '@comunica/actor-abstract-mediatyped@5.4.0':
    resolution: {integrity: sha512-v7260ajXA2zeI8Dljwyi2My31uaiL3x9NEJgEvM/I/UhqMIFmKWNF6NLTzdAl/IzZ6O2Z9CEsggkEiYmnWzLFg==}

  '@comunica/actor-abstract-parse@4.5.0':
    resolution: {integrity: sha512-THNdQsJ58HtkyeW9ghVyLrYEQfSPNfmVAJTDSqOxIujjCdimPbzS2LBXoDdw13GuxWWOATssbm1LwXDlX0xMIQ==}

  '@comunica/actor-abstract-path@4.5.0':
    resolution: {integrity: sha512-oBm9rqCCNErmn570UjhMKa4XSM4NxQ/HtgGw7P0HTR0jx/LBg5ctkmsp0ewSJSx+OVf2fU4S7hodZgsS7jypLw==}

  '@comunica/actor-abstract-path@5.4.0':
    resolution: {integrity: sha512-wXI3E8xhx8CYhTvivEFw4dtjuyLRPA+TUD0SaJcwuA8lAWrxuWlE+eL+jLWtEuhRvOat+Lcji5U7KGOVQ3h5Jg==}

  '@comunica/actor-bindings-aggregator-factory-average@4.5.0':
    resolution: {integrity: sha512-QQIVsCMzi+AvaTDegSZVcc2wjBszFAVayUfNEe/OW6xvXMXKmLiEdA+5q5MSJYcfDIciwR0FR3mTFJx34GgSGQ==}

  '@comunica/actor-bindings-aggregator-factory-average@5.4.0':
    resolution: {integrity: sha512-Fht9kWAylYNWp9mpQkdKGIQJJf/Ztq35T3n//w1MCtV8TSmehpsf0I/Z4eQ4Zt9Y7gpmPlJjmn/5yR4Y/pXiCg==}

  '@comunica/actor-bindings-aggregator-factory-count@4.5.0':
    resolution: {integrity: sha512-BExT1O1b0oP3DVjArcFPLTjFyycShz3ineh7G4ccZ2D+h1xo3dWbCcCNvnOTBnP6XBRtvpgfHLqz2i9C/Hs8SA==}

  '@comunica/actor-bindings-aggregator-factory-count@5.4.0':
    resolution: {integrity: sha512-vznE9XmxeriEw4ykR8wHQNrTVAhAI5p2+9gQMwuNvJNwZ4YOKhag8j1Omv4RI5vxCYCeJAolknXoul74nmYqJw==}

  '@comunica/actor-bindings-aggregator-factory-group-concat@4.5.0':
    resolution: {integrity: sha512-Gpm2uLDc7mCiE0xt1KX/bKVRXXGNyclq/jJ3zKx+QPftB4z8IFvsTUzt4WuimBYawU0OvM6CUlr6Y3pdY6k4qA==}

  '@comunica/actor-bindings-aggregator-factory-group-concat@5.4.0':
    resolution: {integrity: sha512-NxIcYkj91ngwjbXOMQRcZnSDbpXZpopRnPCqVfANdh2LhV8+bwVbvNF5RgxL4uf/GI4Cf5Yw0OesEayF+o0NfA==}

  '@comunica/actor-bindings-aggregator-factory-max@4.5.0':
    resolution: {integrity: sha512-iJZ/NF8s5UhokHIVOCk4fuu8glWH354Oyg2p/VvtBMAXu3x/U3M5EAofsoIGCjwkqcOrknVqG1VGywHgglIAuQ==}

  '@comunica/actor-bindings-aggregator-factory-max@5.4.0':
    resolution: {integrity: sha512-nWdZ6ZS0YeAAXzuXrAT1gGcCHPJB242IrDj4XmnJUTWIlYmwUz1S7mue7tgs+YCWGahBxhHhEqFXCcXXOavW/w==}

  '@comunica/actor-bindings-aggregator-factory-min@4.5.0':
    resolution: {integrity: sha512-dHkJvOrTr8fLpu0d1HLsssZQov0PdKlFgZczl5gZ/gpTvKUnpaMcI7uSi/FWkbEyZFtJH+mw2Vb9BmVuSnmzkg==}

  '@comunica/actor-bindings-aggregator-factory-min@5.4.0':
    resolution: {integrity: sha512-swGKbcVWBd1qY/G8vddbWhYz2XYf0SzjnmW+MOajTJiPdVttTl3Wv3BjYa5xGvx1iK/H/XdAvyJ3Go/jfVLPnw==}

  '@comunica/actor-bindings-aggregator-factory-sample@4.5.0':
    resolution: {integrity: sha512-4IK9MjfLX0pzB74XxqmSJJIySjB0xr4nId96DkRYrJVvFz7PGdZL5ovr7WJEHrCaFZONUQCcJJdTIMxcazfY/Q==}

  '@comunica/actor-bindings-aggregator-factory-sample@5.4.0':
    resolution: {integrity: sha512-W7NKT/QfzXmP0iNty3Tbvcs7Qx7jumW5ntAXQmYJO5oMcXwPcTfi2iH7+9Z5bXVP3/eLEvDF6O8EmetpAad0yg==}

  '@comunica/actor-bindings-aggregator-factory-sum@4.5.0':
    resolution: {integrity: sha512-uw3s58igOuHAFLLXr5mS9nVFfA5V5fWxeyln2o/ggipLyDOVKCtkm0GHtx5oZTBNSdyrN2s7SrATdL9ouLbJMw==}

  '@comunica/actor-bindings-aggregator-factory-sum@5.4.0':
    resolution: {integrity: sha512-nX1YxxlDCICkJKIfTYfvtC67e2DA+PYk/wUX1oGX/HHnHYwgY1pfZOQidJOL1I3vL6bzbx+1oGmD8j+8n8828g==}

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@4.5.0':
    resolution: {integrity: sha512-2D+uykC2LmwmgjQnDaGM5dOJf7CIAetRHUlL29P6WA5J3iWVuRZurIVajexvi7yufk+emajuTGnGuZIeB00SnA==}

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@5.4.0':
    resolution: {integrity: sha512-aZ3Kgm7rQeAEoBU1EMk9P+DWcpyzrpGZUj8FWhwbzJUz+7386pUlUGTFamGvn3N612UrkH725vQoJne7EydOwA==}

  '@comunica/actor-context-preprocess-convert-shortcuts@4.5.0':
    resolution: {integrity: sha512-Uu2buxdBxq/0u6Pr/An4FDdafH1bvDCdImeEBBIVfleeYuUNR4klbXZS0M7YxTpYanpNOw9v/i6nHIfNMgFT7w==}

  '@comunica/actor-context-preprocess-convert-shortcuts@5.4.0':
    resolution: {integrity: sha512-id+/ipHSUI/tuhpzYtPWk/oM3HARCAaSgqMVkB43SFjPUV7TrV4jIWUk9qtgt1wvVPD1wgEgjznYmeg0rCelwg==}

  '@comunica/actor-context-preprocess-query-source-identify@4.5.0':
    resolution: {integrity: sha512-iabRMWYIvolhN90lREOW/nvHY2JmF+oRrQUsELFjyDQnEirY0IHFl7kUskn8RvGoLmgPCKD9nIB3yNPgL/Ggpg==}

  '@comunica/actor-context-preprocess-query-source-skolemize@4.5.0':
    resolution: {integrity: sha512-BTzlIXHFcX4+tniNAnnh+whGVy7Cy0Gsj57O3jcPjFYdj1Z0AFRValT28G1sYn0avPYoOE9JDAM5cgZVdxUHHg==}

  '@comunica/actor-context-preprocess-set-defaults@4.5.0':
    resolution: {integrity: sha512-xEm7KPg9G6IcciLbZ2tJ0v6vrluuy/fCZN2wCOYQ1ba6bgxZm/C15kFTwjm4YSsDhtQDADteiQZa+kzkBkuudQ==}

  '@comunica/actor-context-preprocess-set-defaults@5.4.0':
    resolution: {integrity: sha512-7zEZf0fg96u8zbfsejQzcPraernN0BeMc4Cuzyig8DTjMyT6Aj9BECzxuw+ov/Q+gpPc+ZUz99+BRwzNeAkIuA==}

  '@comunica/actor-context-preprocess-source-to-destination@4.5.0':
    resolution: {integrity: sha512-ndpws/8GzO8CsOuqYS4f4IJ5DXNaCGjp7LXcabeAGobY8F5B3eQ8zWKHjC3jZEaTt89rCiMzkudY2sNWGM0ZbA==}

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    resolution: {integrity: sha512-4dgmTCHvpmEtM1LXSDBoCGuGmj4mvfY6CUlg7kGSlqIJeLgNOux50PgmfI58eJrT4AuYsWHpLi32sD+qLUaONA==}

  '@comunica/actor-dereference-fallback@4.5.0':
    resolution: {integrity: sha512-q5D3DEEm5B1+j6FcVZvyRV59ApHys/hBSlO2iCYcVnMg8S04PYlNzjgyERg0+2BjaG5KsbPDSwYlfRUMfJLIug==}

  '@comunica/actor-dereference-http@4.5.0':
    resolution: {integrity: sha512-Kn1HMabJL9yjF8R7GEAsVqwiC+DTgODC1ZbYCZF5GoreF5PTLCU+H1ipxnjxK9zv40+wbuO+bj75SOcDvegOdg==}

  '@comunica/actor-dereference-rdf-parse@4.5.0':
    resolution: {integrity: sha512-Vs5Cs1GXov1tIWxDzoASA7TWGJOduEKiHqbsvGWAD8CwxRsdi8KSRHoyvKLVNAQUMiHBNe/PTV8G59O1Q53aYQ==}

  '@comunica/actor-expression-evaluator-factory-default@4.5.0':
    resolution: {integrity: sha512-1vXRPmcRBTwowYu9FAjEiHeaQv3m2rzhB2jqh/USoPFm0Zn4oR5Xdclyv3WfuhNJRaJWi2uB6P5ddRzimTuTCg==}

  '@comunica/actor-expression-evaluator-factory-default@5.4.0':
    resolution: {integrity: sha512-RvNh/+MyaWr1dq1bOVnxyxMxFTX/LJz0WNpqDrJFUbK9kklNYSWKjQ3Z5ylz2xnJJyJGq1ILiKlJGPLpvWq02g==}

  '@comunica/actor-function-factory-expression-bnode@4.5.0':
    resolution: {integrity: sha512-wIj6ertjQBSSiV6Kbk0h6AuxjQe/IUVJGGBuZRu+VvCdGTX+I/rY00/LdUzzbdMFJgamEwK5ML/Bwu2tZUFN3w==}

  '@comunica/actor-function-factory-expression-bnode@5.4.0':
    resolution: {integrity: sha512-zwIvEQS1nNtKQ0LZKuCQg7QDVXy3WcspYFjj2eIHVOxAeVfzudLtctCjfTlrL4b7c+6GsLHDQ4Ki09D5Tc1DeA==}

  '@comunica/actor-function-factory-expression-bound@4.5.0':
    resolution: {integrity: sha512-aClq0SWhyhL3G9HRlri0yyyVcb/gCdexXi3HHiWhI9udBK+oAZeOR/lM49i7/twS5ujPHE/CzbL6C0gtosZzvA==}

  '@comunica/actor-function-factory-expression-bound@5.4.0':
    resolution: {integrity: sha512-g44MnzWOXkyqUcTVeXekIkFeRIiQjnE0+MkOD1wsSJv1VyzwHjeZHb4V8oKJ2JT0BlNLsbv78lm1AOT+hZE1uQ==}

  '@comunica/actor-function-factory-expression-coalesce@4.5.0':
    resolution: {integrity: sha512-xD8oGIsKkzaEvzb7j2HMXzJfRi1onRCaUXRmVVWhf2sWA2YIoQWoG3nHMOAucMseo2FDcY+vYN2pIiSts+C2ng==}

  '@comunica/actor-function-factory-expression-coalesce@5.4.0':
    resolution: {integrity: sha512-GUaYjjcuqFJPgXSaf6yE0WGJqkVzFQrZqM95n9IVVLzbCOlLtnmkYTnZKYUV58W2dzdvN14XiIOljDypToUT0A==}

  '@comunica/actor-function-factory-expression-concat@4.5.0':
    resolution: {integrity: sha512-zaNB23vpQkr+49MfBr2fnjahVEb0jTzUjOKO1Hxrb8geocB0coHAhQljejghATCRwnnsnWwcCeOvVE0bjCoU6A==}

  '@comunica/actor-function-factory-expression-concat@5.4.0':
    resolution: {integrity: sha512-cWJIHLrIowpppGJMCHJGWa/3dMuhmCq+khM2ow9FmdMHH+zgoXHSG8AkErVP35EoDBeKtASRelW72R1HpDP5wA==}

  '@comunica/actor-function-factory-expression-extensions@4.5.0':
    resolution: {integrity: sha512-wCF5jGU/MtTCL3vO0jImgwzthKDqSjJP8D+kK3Y9Sj4j6xumaF+cttj5EoflzK68uvkhhuMLsZY0PKLGkAnvXA==}

  '@comunica/actor-function-factory-expression-extensions@5.4.0':
    resolution: {integrity: sha512-YbsntlGalOUTsYHNlzqC0BOAs07h92zvuGz442el/UQgdQxkWhPHJH9Rxao2NoYUSyJknA1iyItiek+uEubm0Q==}

  '@comunica/actor-function-factory-expression-if@4.5.0':
    resolution: {integrity: sha512-1nE7bXcMVcesnaMABAX7LKKc8PVNeIrg/TJ+LkbZ4LyV4GjUu0zQspuFRFFp/HMfpYOfO1pmhP3Y+kdVkRuFpQ==}

  '@comunica/actor-function-factory-expression-if@5.4.0':
    resolution: {integrity: sha512-qHquS0UynIHY42ZaFWgc8TaOty9v6rNOd4Oqv/AsgiXlo/XTeq6+bCOPKfjJmnsxR4HWQgB9sZGFc+SK1qSsYg==}

  '@comunica/actor-function-factory-expression-in@4.5.0':
    resolution: {integrity: sha512-ubIy7q0VmO8f/ffuXWPkhjKSI7+r1toltgGonunb9VJVmNe7IbpMKIdSiw0PtAyeZMavp/f5d7uIjYfgYbCsbw==}

  '@comunica/actor-function-factory-expression-in@5.4.0':
    resolution: {integrity: sha512-tE6PCoI/K5eHKqIiEZ3b+/1mxwWnoSFP9dK6QabPcJLeMCvbywx7Y116Uda1VZXHy3YC1idEoxsA9m81Q0plIQ==}

  '@comunica/actor-function-factory-expression-logical-and@4.5.0':
    resolution: {integrity: sha512-8Eawz0jPMmP7JFuhtEPwuSBw3hIVpscAuM/RUTOBfsgecjRZTQGMsRJ7LoDgLJVNlevbXoxtzBjL9COjUFBJ1Q==}

  '@comunica/actor-function-factory-expression-logical-and@5.4.0':
    resolution: {integrity: sha512-XuQj68jyruLnB4MASIO6tfvTH1HZPXbZB5XINXjv10yNJOnp4Kl/aquOxpO2eT3pagx10RRImqBPpSfOourwVw==}

  '@comunica/actor-function-factory-expression-logical-or@4.5.0':
    resolution: {integrity: sha512-SMJrSpbmOpP1DaHurnM5qm7oWk+dDNaoQZh+8dDCdxz9shSV7eOO7jhjWKhcuZsW6E94G6JSZFZZJkxtmKMrsg==}

  '@comunica/actor-function-factory-expression-logical-or@5.4.0':
    resolution: {integrity: sha512-nCSjns3+j43RjsSCy8QF6qoH4tbObG7UoVZX46n/MYn/rpbY+hrsmufQbjm08mKvCRix7gvdUwFs55L3SDCRPg==}

  '@comunica/actor-function-factory-expression-not-in@4.5.0':
    resolution: {integrity: sha512-FIJGyTDCXLkz7OmBCB8ed/cCqK2QSmGtwNn/rFh6q9UBrks7A6BzZAH5H/32q6ndcMJwx+6DYb2aQMPlScgRkg==}

  '@comunica/actor-function-factory-expression-not-in@5.4.0':
    resolution: {integrity: sha512-FzwPFUUEpqEEcgflo+vbOCyYTgRzPsbAJAw5eTK5XcIicklTl2/dk6YkhIi18ltSomimJS8OcPjawyAPNZY5ww==}

  '@comunica/actor-function-factory-expression-same-term@4.5.0':
    resolution: {integrity: sha512-uJxyZl9FXFFXN1Be90cPBLSJqXSVSYxVZ9j+rR4A1I47dc+TfAS/jWkoBsxLCtox3igm6ZkPzmMB066rHN/K5Q==}

  '@comunica/actor-function-factory-expression-same-term@5.4.0':
    resolution: {integrity: sha512-qaI7xN8JAmJ1SwvSsnBrBenEPuoDxE7ByTPLJ3tw5LKZUF28jGGDa6l9YooIUOV0IXuaGEbPgHEt01Hm1Berkw==}

  '@comunica/actor-function-factory-term-abs@4.5.0':
    resolution: {integrity: sha512-bqupPX30zWCJ0nirI3XkO9uzIuUSnw4jaWNQpI4rHXGdMLrjUNrokBXIZ4FfSXAaAnQOUb771st/XrNbEDJ+gQ==}

  '@comunica/actor-function-factory-term-abs@5.4.0':
    resolution: {integrity: sha512-sxCu+QSsfzFc1A8rD5IeX9zbY9Zi/r9LhvnHwXIeKu4dILI276uhGcWS/CSBgakrCmxKd5W1eUk5XTKzfsV+fA==}

  '@comunica/actor-function-factory-term-addition@4.5.0':
    resolution: {integrity: sha512-pqJIeZFvCas3r4PFy4tGdXFiYR9ds99G87rytAWQkVnoBstOUFKXmc6Oq8dwoKCfAnZdfi/GH++Al8buu2I2Cw==}

  '@comunica/actor-function-factory-term-addition@5.4.0':
    resolution: {integrity: sha512-R+ESMqAeoiQk/ekgKQeyV09IyAPieAvbQDWh1dsQrb8FQDQmN8DQD6NFV2MRcthfVGG9N3+tglbSgcVUZpLtVQ==}

  '@comunica/actor-function-factory-term-ceil@4.5.0':
    resolution: {integrity: sha512-Gape3scVRZgvY4DKGSFH5PSRB1TgnpcRJRWiGy9abvP1QXye3Ob4NIqEyO4iwPLd6U7zf3nyHYAec+4MgQp0nQ==}

  '@comunica/actor-function-factory-term-ceil@5.4.0':
    resolution: {integrity: sha512-AWuTOFE6lk0gFn2XMJGh0tQPXtPGqy7CmkzHJ/5FOuci2cz2iLJ/JTec/dblHFSbBtRwMcX7Ub5zVjaUOIuqXQ==}

  '@comunica/actor-function-factory-term-contains@4.5.0':
    resolution: {integrity: sha512-qUv31t9RJ+n0OaMcQBLLruTj3u8BdWj69Fq/tF01E8vRkaZgNf0WkAVfkJRRaYQxr4fpMtgWxzSCZ3VSaiXFUQ==}

  '@comunica/actor-function-factory-term-contains@5.4.0':
    resolution: {integrity: sha512-K4CifbDwPbvVNNxHirH+TxjNQbLs39w8XjPSPjtpKqTsPA7LA9gdjDL5KZJ7s4gbpoL6L45moy5/eypSorV2Yg==}

  '@comunica/actor-function-factory-term-datatype@4.5.0':
    resolution: {integrity: sha512-mjucrTW+MJoyCOsvxKJUBqawbNsSacVCvkazKscEBdk1Gj/b75xWUEi7cJHCd1cD1ESHn4EA5PEqhYXUyDsxzw==}

  '@comunica/actor-function-factory-term-datatype@5.4.0':
    resolution: {integrity: sha512-7fNYRUxmbEqfRlejTtZTcOYSaf7ktb5B3gPyPpH3RUbFU5atWq3GlvMmMjufsjo4TIQlkPTZ3lyCMZvOf6IKbA==}

  '@comunica/actor-function-factory-term-day@4.5.0':
    resolution: {integrity: sha512-B2f3MniYbd7WR7vo8MJzO9jSBIeVOtXotpg9Mxo73Vyhknh7w6td95MpVxPJT8BXFVzFrkAh/OmU9nDcgcdB+Q==}

  '@comunica/actor-function-factory-term-day@5.4.0':
    resolution: {integrity: sha512-hqiRGY/Ohi6+BtfL9zLPJt7BOlVqP0J6RW24ABhH1mxRfQKgcsfAxErSBcYJpEN/quzmUaX/PttdBbRmEf0/xQ==}

  '@comunica/actor-function-factory-term-division@4.5.0':
    resolution: {integrity: sha512-IJ/5INqBDXkxuvESllxYNE7Ted/Y6lRQPDvzu1HDw3T+hj/KtBINEr7zPh9yLuapuTCzapygd+kIGVaoemoSJA==}

  '@comunica/actor-function-factory-term-division@5.4.0':
    resolution: {integrity: sha512-jPJLCR3yenG+/Qlv7QyH/U1l7OiHUmaGH8OQvm45RTdNvrwIqsB2dP7oCZLMbQZqtS51XUageavgCKVlOoSr0Q==}

  '@comunica/actor-function-factory-term-encode-for-uri@4.5.0':
    resolution: {integrity: sha512-3/8YNcg2gqG/Hc/0e24jTwepJqfU2mqhUG55kXNy5J3hKOyYza1wbNhBQUAQVFQcdpwKA/bzpb/YHwSov429Qw==}

  '@comunica/actor-function-factory-term-encode-for-uri@5.4.0':
    resolution: {integrity: sha512-FKor266LrrM3ULKz5yvCK1vBcmkzfH/uenGmmxOQfJ/8CEiehhpVEafkynAFbXG35v7LNbJIO6LriHBk69Wl6Q==}

  '@comunica/actor-function-factory-term-equality@4.5.0':
    resolution: {integrity: sha512-1q0L42931jvjv1b92nc18B/WAomYYEacg1gFJpUSsfqhGGAulA42+fTR2ngRDT0sQw/J1kT1WgY3fY1rHNADIQ==}

  '@comunica/actor-function-factory-term-equality@5.4.0':
    resolution: {integrity: sha512-7BCdWtWUptj4kt1W5bcV5msn+eA+MfmtPalEx2fuu+HHjv3QQGDoxg8E4BKLtNEmJwkC6VaZdVo5iAg5kUHfcA==}

  '@comunica/actor-function-factory-term-floor@4.5.0':
    resolution: {integrity: sha512-E4jxcs8M5wLZbPdzlmOuoIAwNtTzu5oVzH3gnZnE9iBE0pfSrN6N6g0sRY7vFXKfMgJQqVMlPiFt+Cda7ZcPHA==}

  '@comunica/actor-function-factory-term-floor@5.4.0':
    resolution: {integrity: sha512-CEki7JianJ8WP/nNGZ5ofRlv0Rx2rov4zUTezGTpTIOwZnXtxsx9e5ryVqZxrwB/NoUtghNgLmWAEi+Rf2PiPQ==}

  '@comunica/actor-function-factory-term-greater-than-equal@4.5.0':
    resolution: {integrity: sha512-vziCkcJNQedtqHC5kxvDMlvkJ+uJzO520q/4QjMMsftxyvDfpbWfX3VKQitJdRlvnAcmdZpWKb8ylltbZ/aT/A==}

  '@comunica/actor-function-factory-term-greater-than-equal@5.4.0':
    resolution: {integrity: sha512-muQq8noRjesgrw33jHa4jQGrstNV7qaOnZOu/qj0hyK/3c8JlnLA2P5EaUOocZEysxg9/N1FkC6XmeZG0Y5xyg==}

  '@comunica/actor-function-factory-term-greater-than@4.5.0':
    resolution: {integrity: sha512-4WcYnNaXX6d0gXHHChW7QwmG4Ywq7CRihYC4AAkIqP9e9TX+lqz7cXaMMyGICh0uHY4JwAg33i3Pxv54TdwCog==}

  '@comunica/actor-function-factory-term-greater-than@5.4.0':
    resolution: {integrity: sha512-siqM3SW59lJA0YZZLhNfIRw+oIjqjtHMcksn9pCzCGacwKbpJbKKF06FzlXhyZfROgiMNJ5W+M6eoeyJQj5bMQ==}

  '@comunica/actor-function-factory-term-has-lang@5.4.0':
    resolution: {integrity: sha512-BuiGkO5Y6v6P8eL917pV4m/O0wfhApYTSIfzLFeZWkBLsPFvLBTLtJ5PqMiZTy8zTdeZN0zffKPtt4iO5uY9LA==}

  '@comunica/actor-function-factory-term-has-langdir@5.4.0':
    resolution: {integrity: sha512-gN5u1ZN6ScsgINX+VLgbhgri5+V0aNsXQDgAQ/xTTuPcWYRl3yRlXSJvvToUEMsXPsEiiOIp4CaAsI02bBi27g==}

  '@comunica/actor-function-factory-term-hours@4.5.0':
    resolution: {integrity: sha512-0GkHX9KnU1N+lHzgmGLKndt8QX+8o5Mb5I+QIZWHgm7tkGHIGOQWtN0eBWhiVnzV8MBz471vyAVPHYB/OKsi5w==}

  '@comunica/actor-function-factory-term-hours@5.4.0':
    resolution: {integrity: sha512-+ivv8aB5o/GwrgwGjoayuzUOPBR+OErETFhAeIJfYndRzZGP4Vw0oLN3jWcIz5FyOvy9tLwnPWiONQeh8qaYRA==}

  '@comunica/actor-function-factory-term-inequality@4.5.0':
    resolution: {integrity: sha512-p89dQB30AZsuFnJhFzGczz72wTIsR3nQzROP8NMwDpyic5xMrKEw1QljK+leWugrhlCprBuMQTpWWAFGe9EVfQ==}

  '@comunica/actor-function-factory-term-inequality@5.4.0':
    resolution: {integrity: sha512-JPSmI10xCINak9Hke9SwhzYpwPr6Cow3wE+TQlD5+ix5tVl29Eugp7WhgpVaq+Kn11JGQiwtR21o6Ua0tr1F7Q==}

  '@comunica/actor-function-factory-term-iri@4.5.0':
    resolution: {integrity: sha512-LZ3HHdBiWOmNnulKdu+7XhcJQyysRGwtBvIkW6WFnIvQpapeHC/KZO1gD2gevUDo/VJ3l5Rg6bcPY+InVnPDug==}

  '@comunica/actor-function-factory-term-iri@5.4.0':
    resolution: {integrity: sha512-00fJ5EyPfRasTxlaVj/6BGj63OmJSe68kWVNUCTD+F3DXAPL6stbH2CFsLR3oLtQ8Xm/a1dJYj75Hax1dx1DPw==}

  '@comunica/actor-function-factory-term-is-blank@4.5.0':
    resolution: {integrity: sha512-hUlXgv+gJn7XyZQn9KPpi9R4ss+cFSMWxVvp02ZsmTZ8FKHYYkVP7CyGT1DqkBi17AjLlB4OcotjxY9qu43bTQ==}

  '@comunica/actor-function-factory-term-is-blank@5.4.0':
    resolution: {integrity: sha512-nWXCQ+vy6QENAi+jJhkLNFkStmWTCdRxd356gCDf9laERtmQMci4YIb+ZIuSUUZhsCaw2JimtYQOdti9Yj/3WA==}

  '@comunica/actor-function-factory-term-is-iri@4.5.0':
    resolution: {integrity: sha512-OzTNf4Lq+80x4M4rhHrptjJTpdu7Icl2Sk+K8B9v1adAPvinHoOEgiT1leRVqExccSstdtyOwBYCCBsJ/fhXtQ==}

  '@comunica/actor-function-factory-term-is-iri@5.4.0':
    resolution: {integrity: sha512-30eSRJ2eOWwszSBafCCqoQouSMJpjOOzZPVPMZlQE+/8O45bB7RtS876MpUBfe+mO1w133y3XZMj0BACo/koKQ==}

  '@comunica/actor-function-factory-term-is-literal@4.5.0':
    resolution: {integrity: sha512-SagBQvOMHm8BiXLoCM2fhHerDXYlfwgnnWUiVbK3M1y9SDvynItc/Wa/BpDbimS/EMmkJxIGjnVDAEQryX7TMw==}

  '@comunica/actor-function-factory-term-is-literal@5.4.0':
    resolution: {integrity: sha512-uF/za6/QhGDkUDr3E4svjjgBkPsnYL+oH6VaTgLKsRSq+APNEH/fQsMLzBeVL5KxjNw1t0CyE8WD6sZYkrlC2g==}

  '@comunica/actor-function-factory-term-is-numeric@4.5.0':
    resolution: {integrity: sha512-aqt73wM21ROHUgXsMZKFiJX2johJ7j1SUvnPfdCIIeUYTuxCKSjVR6sXNLH7F+u5kcXGS5hJwaYIvl//u3DqMA==}

  '@comunica/actor-function-factory-term-is-numeric@5.4.0':
    resolution: {integrity: sha512-gOmvyHADATkjAI/ketxLeXgOZdi0BRy0W//CQA1jy2zyN2QtsYcuDHFfO+ThXX5MWuoXggdaeCRuw2/YXS+zsQ==}

  '@comunica/actor-function-factory-term-is-triple@4.5.0':
    resolution: {integrity: sha512-0P9zR8o3/zsMYjmPvzX84dHKkQz2ZP5pjfactN57oo+SE5wCX9sb4w4WwN9DZwFifjqzxX3EMMBQR5dR1A7sBQ==}

  '@comunica/actor-function-factory-term-is-triple@5.4.0':
    resolution: {integrity: sha512-ROcgMoa3tSRlsmWbBjfGPpc1DbJRuKb5n+bqCMYO/EEo0fZIZ4dMWNrEqIYtEGYYayztOyHO6jogyIGLQKx9kQ==}

  '@comunica/actor-function-factory-term-lang@4.5.0':
    resolution: {integrity: sha512-sS574SUxEtR8WTfM1U9QavjC6+SCRxbgEM9uKxVe7sTu73bs4a+UGM5xSm4GBRSKMi574xcSGDBRF8lZua44sA==}

  '@comunica/actor-function-factory-term-lang@5.4.0':
    resolution: {integrity: sha512-MGeV2PgP1f8i9Mq2+iqG9rUqTBVtlVJowYlIphW3rEbXC4pXc6AU2tQKjYQNs4osg5d0mIc2mH/ns4wW3B/E4g==}

  '@comunica/actor-function-factory-term-langdir@5.4.0':
    resolution: {integrity: sha512-RZdWMjAee7hHaYgO4ByEAUX2xK2h6IkFzFLqKACUyLD26zQlEtza960p+D7qol2WwEuy1FxOcQxRpPi23M8giA==}

  '@comunica/actor-function-factory-term-langmatches@4.5.0':
    resolution: {integrity: sha512-VKX0DPiM70rXvtlHGBAiqWtRQbL7X8417+amOr7FV7SicC3vZhlRxQoO8VWMMRPtkJWDVbbzt6DQAMIzVt4JBg==}

  '@comunica/actor-function-factory-term-langmatches@5.4.0':
    resolution: {integrity: sha512-RWwQ+ecVG18XY74dZPspdOOJe6grhITw1KG+ztwVxgy+TBLewbwjF8ZTUZaLXVZg9a8t8zgtRGsZtYxxajVHjQ==}

  '@comunica/actor-function-factory-term-lcase@4.5.0':
    resolution: {integrity: sha512-AY8HhhGG7zJayAvRtxq/O31Yzz23lCf5P4Z2vjesEP1c0+fOFQJ7Dc6UkoxYHLmvXLtWHTEyNAv8khtEBTfEMQ==}

  '@comunica/actor-function-factory-term-lcase@5.4.0':
    resolution: {integrity: sha512-VRhnRD7Sgx81DbtaEjIR7ZoEHym6vIlIqRUNqMJui8EA6Im2L4ju4DO3dxy4OMePVrgu+B+WWbxbx6i4PqUL7g==}

  '@comunica/actor-function-factory-term-lesser-than-equal@4.5.0':
    resolution: {integrity: sha512-uFT9J4fVwZN6JcCnZrCkWXWkUddrp6amu9gGJrwkV++7pS/CjsDDAXuxYwQqtn+RsOZrsc6kvEX9vptJqdqRag==}

  '@comunica/actor-function-factory-term-lesser-than-equal@5.4.0':
    resolution: {integrity: sha512-//I9RJy3N1EiSUgUr/fAWClFk4wLx8DgwLQcI9jN00Pge/zDhBuE13NXm0oAb4vwtGR+F5BFUk4MGZ/vmRxHaw==}

  '@comunica/actor-function-factory-term-lesser-than@4.5.0':
    resolution: {integrity: sha512-K423u2M02PQxhfbc8O5mUGfYVwFft4IWgIYmIMs2e0KQc8JPHt8ba665ZWoSykkzTyIoR0bffXx83mjwdMa5mw==}

  '@comunica/actor-function-factory-term-lesser-than@5.4.0':
    resolution: {integrity: sha512-eXXK5KoPkJu7cVxqRN5Bs12JHTBTCMUz880ulMKhE7QtQiBw8ifrj41hvL/egMpprcVCzv35QjKHQn/RUh6w/w==}

  '@comunica/actor-function-factory-term-md5@4.5.0':
    resolution: {integrity: sha512-gzRiaYDyr1+ecJMGteO8/CSylhvRpgLpKBj4pMh4XOe1REpb9ld7rR8Lm3LzSVczr+DMabbXcPwInF77hf+drQ==}

  '@comunica/actor-function-factory-term-md5@5.4.0':
    resolution: {integrity: sha512-s6L71+GhuQYVW6uUT3NCvdpjaAOA4u8raRhJ6a4oFxBMoaEOn2EuoBirnvI8GN1RCGynlK0R2Ef95a705dhuTA==}

  '@comunica/actor-function-factory-term-minutes@4.5.0':
    resolution: {integrity: sha512-PJPr11nOfjPu7JiFZPwsAYNDlKP2dVcjPqmyMVYg0phnPS5QMqZqclAKPjZgK/A6ipWyLly5j9+uB1NiPoAaPg==}

  '@comunica/actor-function-factory-term-minutes@5.4.0':
    resolution: {integrity: sha512-bTKEHqVe7wJiY6JN06+WfrPpeTW+9vpcx+M7gCp1jJkQG1u8TmPequMF2oFj1bLDiK98n0cM8QB+l21JyqfviA==}

  '@comunica/actor-function-factory-term-month@4.5.0':
    resolution: {integrity: sha512-6HFV7p5rRSg8ZEKeAMeY2rpvO+MBI1aEnWkkm8Eb0n9Y9MID8RBDEoWjtim94L430xN+fzbVf2lnKEK0gG/k5g==}

  '@comunica/actor-function-factory-term-month@5.4.0':
    resolution: {integrity: sha512-fQAYPmJ2vjYFZ0qHM174DApXoImLcSR3rNknl/+lieSH60OHj/IF7HdxrrJMnPA1si9jvii6rp4z8CQ79aEyfA==}

  '@comunica/actor-function-factory-term-multiplication@4.5.0':
    resolution: {integrity: sha512-cfSOAl8sKhkuJXRpIgz4Avm9ImjP074D3sjVNkptxoJsk+lMI21tbiaa7Kp6b88RV8xlHSMrzzaViX0SWD/rrA==}

  '@comunica/actor-function-factory-term-multiplication@5.4.0':
    resolution: {integrity: sha512-kM/GJF1d9dngX+6O3xz4iI3bofk8/Kux2RajAX8TQgGdlL6yCMF1xP1+wx460UQ/DqPqWaQEBnRqCsPwaubI8Q==}

  '@comunica/actor-function-factory-term-not@4.5.0':
    resolution: {integrity: sha512-W9Ux+wt2UnjHJVxyLIprGNCWiPJEGSxKBvldRZq4Yaf3O3ZsAShAP5wLzp4+jyI8IX4IFcEaERg1Mek5trl52A==}

  '@comunica/actor-function-factory-term-not@5.4.0':
    resolution: {integrity: sha512-/8fu4+XeGy5jYIHqJMeig6Y0TLM+MAdD9018KKyPr+14zh0S5qJafMQgUQPuBqnPdou0m5eyjuhyV8W1ztdL1w==}

  '@comunica/actor-function-factory-term-now@4.5.0':
    resolution: {integrity: sha512-bTnQUTg6tNO2orVMVCwMm+qhP61ye91Deabb5HNiDOaE9s5WVNbyyiWxVRmNx0TobPfveiNE4yRuYpHJNbMRgg==}

  '@comunica/actor-function-factory-term-now@5.4.0':
    resolution: {integrity: sha512-ipNsUp/mRuBPzW0stusKRDYkgVcTZAXYyLYVwkOc3XvQzLH2T6GFwEtdd8n4j0LhUP5fo9EezqHvE+QocHPvmQ==}

  '@comunica/actor-function-factory-term-object@4.5.0':
    resolution: {integrity: sha512-AkFP8DgitOm94NygOc63Ow10kfU8HgcV0ndUOjwkanBXDsoErwd/cZTu5FSEYUP4XedV+RC7qVKp40m51ENggw==}

  '@comunica/actor-function-factory-term-object@5.4.0':
    resolution: {integrity: sha512-tbc6ZmzeY3FrtDxzFSS4O9sO1l2Cuz6CslVaAKhRY+v24kC5jpHaDTaeQYiKMl6SNrThhxJeDZZJKhA2iuIz/A==}

  '@comunica/actor-function-factory-term-predicate@4.5.0':
    resolution: {integrity: sha512-ceMRBdVHXwWkwZXhE8LgnzacHy6gnzLp95JW1nnEf9Q+/ADE8tpx5OGE+W1tFrCAJbvfkVCRldz6qOXNCqhTEQ==}

  '@comunica/actor-function-factory-term-predicate@5.4.0':
    resolution: {integrity: sha512-EtLHyVXbINmsE6WW+XRd3Gy4WyxU08C6UrP29j5eMmRAg+fuzB2gxYEsBHCs4uaXjvgdUxEJus6uZ7Jxltw6nQ==}

  '@comunica/actor-function-factory-term-rand@4.5.0':
    resolution: {integrity: sha512-5ORuC18AVkWtvWYjbFpFtB9Noxcw+rg9EI8KVYmN9oE4zW2s/SV8lz4Ybu4tWU9/IvQmyRSv1gr4MZ1OS+DMxg==}

  '@comunica/actor-function-factory-term-rand@5.4.0':
    resolution: {integrity: sha512-eDEUyhYQ77tJko86HhC7HAb9aghBH6p/BLzxrrESdkCWlT+A6gyp5a8E+EzlItypP7EGR17UBQKpZ70oO2xoTw==}

  '@comunica/actor-function-factory-term-regex@4.5.0':
    resolution: {integrity: sha512-HpUlfaDfOJ4PmaJGr4gUE2cpbFG31wcq9E0DNlDi6OlmMyTv1dYBOA0chiC/3bPUJ4JYADpgePu7kruNtEhgwQ==}

  '@comunica/actor-function-factory-term-regex@5.4.0':
    resolution: {integrity: sha512-r67WyED3MGMMFZ77x2hHy7ePgkLwk+S3ieY8xO56f6aiYbZRKpOSQ2lijo9mwffDJ8DhX9jePRkjZP5F2cKA7g==}

  '@comunica/actor-function-factory-term-replace@4.5.0':
    resolution: {integrity: sha512-eK/u8+MUB9miUlbH3ZpzQrLFdiXEZSLszOioumGyMSJSbBlASJs1CekKQ90Ed6o3X1vZ/hVlEW0gJNzW/1TkbA==}

  '@comunica/actor-function-factory-term-replace@5.4.0':
    resolution: {integrity: sha512-IEO99MZzPKLZWhgjzX9fxLGIc9tLe/F4JMt4F1ViKbdCWTicABCz55BKpp0Iys6NPbpIzosPskbX/NCr39Ek1Q==}

  '@comunica/actor-function-factory-term-round@4.5.0':
    resolution: {integrity: sha512-6VWjonN/WZiBpxSOKI4NVvOs0H/O4+zTuhv4JtWwHjyKLkT/nhbNi0UtU/bnMKEsuFH0tSdNMJxfbOXaFzqgMw==}

  '@comunica/actor-function-factory-term-round@5.4.0':
    resolution: {integrity: sha512-5m0s7mfk8k4kB+KEs1GN2EI12XFY/8S9BnkHc6kCgIYzIfLO2FITK7aOl8fBWky3s+vQCjCabINHBlr9o5Z5vw==}

  '@comunica/actor-function-factory-term-seconds@4.5.0':
    resolution: {integrity: sha512-kR1W9A3rZCnpgE75itDFVuZxejBKVOOxX0j1rVP96/Y1Fmsovm9sPo4pbTFTMTROuesICAWux7TP1N5avBWFaw==}

  '@comunica/actor-function-factory-term-seconds@5.4.0':
    resolution: {integrity: sha512-QpH6KPeSLebyQGI2tWwjM/Mvc1ttLQdOUybxSNhd4CWf0V5+25m9CJCKcqpEUEsuBQteTasD8L0C4dtl0COvJw==}

  '@comunica/actor-function-factory-term-sha1@4.5.0':
    resolution: {integrity: sha512-ydGrQVq46uCHAWYUpA2cKGtYvITxl5MsWlqRnxlfnDHgZZI2SCP+ck+im6xBEvIHpMX9PnOQBWoEe1qAJ5NW8Q==}

  '@comunica/actor-function-factory-term-sha1@5.4.0':
    resolution: {integrity: sha512-YIzYtqkSbLF3PznxDDv7EiFuecf+RzvjDFqaqPjEwmrwMi7fHiB7Rq3C4cVGuMhYRxAiXWFlvGhJ3nxWJNiKdg==}

  '@comunica/actor-function-factory-term-sha256@4.5.0':
    resolution: {integrity: sha512-1fOo26Gc5oBEEJypbashF2KolrQfV7Z8OS6d1/sNA8NA05u1R49OWza3p3w91PAIOToGI5QiiIIgCn1bzpUwmQ==}

  '@comunica/actor-function-factory-term-sha256@5.4.0':
    resolution: {integrity: sha512-J7ah6HdYY7VeHzBnfN4PynUz+X/cFi0iu5i0qUgjafV0yhpSW6+pjbHHG3/dG1KUD2+pDjXE9jPTVvcuZ/AN8A==}

  '@comunica/actor-function-factory-term-sha384@4.5.0':
    resolution: {integrity: sha512-2n9XIEU3ZjqWOeJHqzMziJdLouz57BXyGKUV44buOM/m9zZjkuO0oP+VI44YxcltUvxzwZnkZE9HpUDz3IgdBw==}

  '@comunica/actor-function-factory-term-sha384@5.4.0':
    resolution: {integrity: sha512-3dnPqXtHX9pXXL5OPi1HKyVq6JnDcXuBZ6oyrgHgGdPMW6MsRuY8MyhXm6ZGMeBoX0W6bGtAG2Fn4S1hubpV0g==}

  '@comunica/actor-function-factory-term-sha512@4.5.0':
    resolution: {integrity: sha512-60pOulMI8QmW2KWNfOcfC3LdeqG9RnqMMBV/UGbdDSvQpTWQDxfeGj/qujCTNQz604+NCe9FGn2lz06YIFY2aw==}

  '@comunica/actor-function-factory-term-sha512@5.4.0':
    resolution: {integrity: sha512-lsJ/HORxZX5yhWicypcdWCVmb2q0hlcM1BHLlMp4VYH0g3PMSDKmqTxfm1IApFhgRL8g0Iqu328vb/UbljTBTw==}

  '@comunica/actor-function-factory-term-str-after@4.5.0':
    resolution: {integrity: sha512-JnrkLjqr31cF3Cw/ojAcnw0MZrZsLFZR7P6wlWo39DOIYPAvP2ztzaJZYlIeYIJn4+BIqiA5wrOBGGrDhLnwzw==}

  '@comunica/actor-function-factory-term-str-after@5.4.0':
    resolution: {integrity: sha512-p7pBxAVCySBV8VjGHvhRcz4TU28bistx/kPyXSz/fndbITSIcSeO3RePIgFaIjQHlNtU2k+F773a6dYScgYMvQ==}

  '@comunica/actor-function-factory-term-str-before@4.5.0':
    resolution: {integrity: sha512-Usdx/eZBwzMqVz9EFNFivQDL5s+fS6GkQ6aDL7RunGI0eRaLKYpk2lhCULuauQVgdpg3BniMVW6gnwAqgcoJZg==}

  '@comunica/actor-function-factory-term-str-before@5.4.0':
    resolution: {integrity: sha512-rZy4hmDl5J9jFNz9kqGPeLEgijQiYASM/8YBpcobXvcTsRPUGvc4XLZ/e67TcGR8UqH8aG3EVQVc1/tGTYzyCQ==}

  '@comunica/actor-function-factory-term-str-dt@4.5.0':
    resolution: {integrity: sha512-X+hIJ3RgtEnfvYsxVqk1KDanGI6wN/1Y7HVM7TU+ErtXq1zLLA7V44F0kL4l8eH94BHnXONUL2IvBjTcNx3ocA==}

  '@comunica/actor-function-factory-term-str-dt@5.4.0':
    resolution: {integrity: sha512-7CF8APH1Od99TiFbX5HPpXhgnZNGdZRmm9EqPSyEo1iqoqs7QnqbJU0x9A3QaYhn/4VHu6cp5hoKLET+rASVAw==}

  '@comunica/actor-function-factory-term-str-ends@4.5.0':
    resolution: {integrity: sha512-yH54gsUdIXEEgLL1Q0TF8GXM2l27//TipImXk825yBzpSF+MvS4QlrRQ9lAfJjUFeHrUvqLYrC8mLCtnsbHhdA==}

  '@comunica/actor-function-factory-term-str-ends@5.4.0':
    resolution: {integrity: sha512-TZvoShq1KT0ZuAMa97nssbDhqDRej1c7g8vtnb0pJuOL0ER9sbo9nKYOuxXHbGG8bnTi4clms2jJFBClQRlvJA==}

  '@comunica/actor-function-factory-term-str-lang@4.5.0':
    resolution: {integrity: sha512-uupsgyA4NjzO7wYsswfuoSVEqtFJreRk02zjggcISUi7TXfDBKiqyzDELNveiSVK7gDUk4vzbbFuVnT35/fJPw==}

  '@comunica/actor-function-factory-term-str-lang@5.4.0':
    resolution: {integrity: sha512-6j1qrWmq19YAela1QQKUphPaIg0Vw+Hi0kKnJJ0xfXF59O2o8eXde+TDMQ3AtaUC4zRrjSD4NxRYa+5STKMZfw==}

  '@comunica/actor-function-factory-term-str-langdir@5.4.0':
    resolution: {integrity: sha512-qqAd7vt0crpul9KaKGWwf/7+N0pCAP64tUSAI6subv1Xbcd/joj0I9ACfPaPSWlto2MIGc9L40YCKJa0fWwpvw==}

  '@comunica/actor-function-factory-term-str-len@4.5.0':
    resolution: {integrity: sha512-2sr025H9rj7hJIO0evfNYj2Fm6KuaC4PSi2hfIy/DGd7uaWPvf+5d+axfsL/gk48SZPjcGyOgum6tjbm+/iS1Q==}

  '@comunica/actor-function-factory-term-str-len@5.4.0':
    resolution: {integrity: sha512-vpAXqZIMa+Xvmuy03OlPqUW2UZLr3maL3gyslOJR6gPAs0j9OURW4JF+rChylHI4xrCMteT7RuPyLXXMGSiNBA==}

  '@comunica/actor-function-factory-term-str-starts@4.5.0':
    resolution: {integrity: sha512-Qw4jUMM5SQDcdtTip809CLN2LU9nOlK5QsyN2mG7HTHwf4QjnxDXozq2C4fTbUzgYGMTROgQO/wbTPhzMKdgeQ==}

  '@comunica/actor-function-factory-term-str-starts@5.4.0':
    resolution: {integrity: sha512-bDbek24oqoMZCsZehxeGkzQsvExUyNU6VDKCSb9dEPtTIY7w0+gAPtLAQ/alhYHv2SzTFnUS6gjN4wDLx2aHzw==}

  '@comunica/actor-function-factory-term-str-uuid@4.5.0':
    resolution: {integrity: sha512-Yj5bsRkQ4omf85L8bMqjRgIa2sd+KVBvMvD04zAie5KcbnH8zMSBG62o4MCteQz5jDGZsyYmX9JeUXhmHA9UZQ==}

  '@comunica/actor-function-factory-term-str-uuid@5.4.0':
    resolution: {integrity: sha512-RT3lrwn5wYr4htVaDCNZQDB1ZlQ3ORz/+uLBcUr1LabT5Cd8WrShPsUogY4SUA8vckCIr5qcZdWN/s9iA8JM1g==}

  '@comunica/actor-function-factory-term-str@4.5.0':
    resolution: {integrity: sha512-E1vrSf+tIL2GX09+ohqY9rjLidFmN33UnarWWOxxkLJCNt6biKBHR/D2eA8r4yADVSn5Ir6DBplns+xZcPE0jw==}

  '@comunica/actor-function-factory-term-str@5.4.0':
    resolution: {integrity: sha512-8cYpO9Hsguz/ECLbxjuEHfIzNcb/S1ff4PhC9aLtULXpeFBKr7FS3NP/MpRvqdDal9bwyBS+QMt2OBCZTErlrg==}

  '@comunica/actor-function-factory-term-sub-str@4.5.0':
    resolution: {integrity: sha512-br0Ihpcpi3D71rWOTC4BvLiIMJT2Qtt8wZEJGNEfFsLV9DfQIO3YhpFuMyPxGZoW5vkWuFVXzmqcK0JuwjLXgQ==}

  '@comunica/actor-function-factory-term-sub-str@5.4.0':
    resolution: {integrity: sha512-RQXiCgdv86ePtxrB+xHsPdpAtbxOCTWBtvtJ/tnSm0xJtqPL5Wp9o7kaXXALYCQ/0y9NXspXg/T5zBGPi5SZWQ==}

  '@comunica/actor-function-factory-term-subject@4.5.0':
    resolution: {integrity: sha512-9C7qD7BZ9jj+S//aXGvYqNfA/HCPBAPzWz7bBe+eONLnLE/7GjlNj9wspG51gh/gZnJMlUHVLxrLAMR4AxLaWw==}

  '@comunica/actor-function-factory-term-subject@5.4.0':
    resolution: {integrity: sha512-MCNfsvVspdUslgvG0YDjfwbdbfM3Rdq4SQ6Osr4R5BtWlTpMFEmTzxV/CkfUG26pLz4pW2fODOesTytemgmtWA==}

  '@comunica/actor-function-factory-term-subtraction@4.5.0':
    resolution: {integrity: sha512-INkhG5dQZekt3W6tUL4JIjO1ZVHV31OQoAWQv4GEs/a19WM1EMp3oHlHqo8yOqZgnWbBMb9oarOjRYINthaLZg==}

  '@comunica/actor-function-factory-term-subtraction@5.4.0':
    resolution: {integrity: sha512-T3cbomtnnkxvEp886VeIyBBFE0HsA5jjBdVMjpnB8O2wLLpuDEgYPaPzgTf2AabHwJsQsYDJtJ31q4tBJzpEzw==}

  '@comunica/actor-function-factory-term-timezone@4.5.0':
    resolution: {integrity: sha512-N44SF5MfzjFhRNDtjJO+E6lfJBX639Ogb2Oc4x2Qh9aj/OUuHuwONEtCwaoUADIThBdDiTTGhlsfwe0tUY3e7A==}

  '@comunica/actor-function-factory-term-timezone@5.4.0':
    resolution: {integrity: sha512-ia8BNnKlEJS8ikgvGpANNBkyntNHWe04Be3iRqrEGURd7GsklqHR74dqo/k9aVCFMlIxyYw2FV5uB2WbJ5xpuA==}

  '@comunica/actor-function-factory-term-triple@4.5.0':
    resolution: {integrity: sha512-U4yIpuR6n2w9YdRXhrONV34ju8CtVm8jA0pBopnFYK/GwnJqp6YIn00B5AC/WdKDUVZUDgNu9j+XgpwJxsN6pA==}

  '@comunica/actor-function-factory-term-triple@5.4.0':
    resolution: {integrity: sha512-vDTO8+U7Y08cIqT0Za71pJGBXgnIGRStuE/X3yole4lsFoi3RUdyJh9ql+rgYja1zVufwEdhvQL9g8760NFQyA==}

  '@comunica/actor-function-factory-term-tz@4.5.0':
    resolution: {integrity: sha512-wliS6iY6eDbezKYs6CsVoRqvM6ZVNxKRubEexJYyVPy/DF/KHi2Un0iWQGYu+DM6rRQ5gD/kSjmO5PUjaSvtpg==}

  '@comunica/actor-function-factory-term-tz@5.4.0':
    resolution: {integrity: sha512-rgFL0fmtSZBx3iaV0NfdoUdVWT7nGMwbYV9TpbNQL6HnBcEv8vLajBPbkhbbGXLVIkBZqm6ZVJhx5md3U4cEGA==}

  '@comunica/actor-function-factory-term-ucase@4.5.0':
    resolution: {integrity: sha512-ygsPFyHpE1vZQvBdLiFsSMrQDw7XVl8KDlWMl0Ntj7w6UZt+DWHAfXzxn94fr2OfBrqguqRc8MLQTsX5IjK+Mw==}

  '@comunica/actor-function-factory-term-ucase@5.4.0':
    resolution: {integrity: sha512-TOYHX9glqitk0qa3SpvzCvbT/ihrJ24ZB+Kaa3HFvUyTmMC5+kfnTvlvCMeJJ5LS43iO2xkr/B7EinTc+zIuaw==}

  '@comunica/actor-function-factory-term-unary-minus@4.5.0':
    resolution: {integrity: sha512-f3FsopxQIIIiBQtAHcW4KjW3/RAxAjgNPse2BumY6igUjY8vkYPiqRDMdQkl+iV0tLprGYu0BXyj95F23X/wcA==}

  '@comunica/actor-function-factory-term-unary-minus@5.4.0':
    resolution: {integrity: sha512-KuAPWFkdGx+arYtqbm0whm1DwpKz0oRY5kY0u8GzxFlY1ocN719pFoKG+dVv7723MM/vSaImuSSDMvxCbemDcw==}

  '@comunica/actor-function-factory-term-unary-plus@4.5.0':
    resolution: {integrity: sha512-CvJhzQE/TyyVgvbkSEyiLX0NWAeiH1cOkpWTCqazpjRoTsyvrmNQnrdO/c8yPOyylRMZ/sA7Glad8KyBVdTXqg==}

  '@comunica/actor-function-factory-term-unary-plus@5.4.0':
    resolution: {integrity: sha512-dkagZfL6HHHjA3UJLe4/v6+FZjKT7JVmLnk/saKep88lPY9bLbvy0T7GMQdgGk2KWbaPIP/owYwUiKE0zAZBcw==}

  '@comunica/actor-function-factory-term-uuid@4.5.0':
    resolution: {integrity: sha512-AHDwJR0DxiQexuYLH6EhOirMYcoOOuGW8KhbmCnBilVsx8juZF42l/xiTPbXXEE7QlHGiJImGxkUZF4mcidX9Q==}

  '@comunica/actor-function-factory-term-uuid@5.4.0':
    resolution: {integrity: sha512-+3IAZuHTXIAhefZ07vigDJIs6V60EMd8UMwmthG2jn9QPab1cxG+0ZdRFtSgLQCs7gqm1uyp2iooQhgdxK9vFA==}

  '@comunica/actor-function-factory-term-xsd-to-boolean@4.5.0':
    resolution: {integrity: sha512-W6uIE3lRGwOpeiuxV7DclRMchm4l2Pnjb8AimAkI8DTt1Q/hEsO3MmO06Fx098OZZCpMk5kV89up92VOKaZTaw==}

  '@comunica/actor-function-factory-term-xsd-to-boolean@5.4.0':
    resolution: {integrity: sha512-9ialsBvhVG2hv5FAmv7Z0XvB5kt08Gv9jEodBEHo099SCOJgHOccqR4QIXFZJ5gou5zJIG33AzZ1pVTvAofNsQ==}

  '@comunica/actor-function-factory-term-xsd-to-date@4.5.0':
    resolution: {integrity: sha512-mItiMbvoz63VgmkSYWTvqf9w9OnPXzhpe4WYSV7vKnMTmwPflCAszM6glIiN+UXKNhYFBeqXIxrRZ/fFJPu4Ag==}

  '@comunica/actor-function-factory-term-xsd-to-date@5.4.0':
    resolution: {integrity: sha512-krSv9G6r+FUeOh1NJC5B9EdKHY79L6ZRLO1KXt1vzt0hc3F5XlRKtz+dXVfNU76ZUiIs6ounscyfVb4jVD/f2Q==}

  '@comunica/actor-function-factory-term-xsd-to-datetime@4.5.0':
    resolution: {integrity: sha512-U54xs8vL9lkpHyJBwZA4Ed/zC6twOGPl05ApFomsyw4JYEoF0T9MyGQwJgwrDRz6NLaNdbrjtrC3BN/sk9XIdA==}

  '@comunica/actor-function-factory-term-xsd-to-datetime@5.4.0':
    resolution: {integrity: sha512-5C1ffo+jZ6DvWEdDtiIKdHEaXOljdD17CYBtjInfSwTWJFvohP6WxbPA6D9IRztYFmFm5gIM0yQq1jMctUn+IA==}

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@4.5.0':
    resolution: {integrity: sha512-9LDlkfdjpeLf2sJCCTK4JfPUqAfZ5WC3DDb3JiKeSWn0a63o1bUuvznEZniqZPJ0XPDJ3uYd7oXRlWGHP8TCKg==}

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@5.4.0':
    resolution: {integrity: sha512-/qYswFSVDJyJz+UsYIb6HB88N1RLrK1qP66Nmr4opSmmHMxMe0raxECGk5YPCdV7HTFzkCPZRZf09op9+hvp8w==}

  '@comunica/actor-function-factory-term-xsd-to-decimal@4.5.0':
    resolution: {integrity: sha512-J4mhhGWpkm7K+vJTzxoG7Skon/PdasA2Tl1OUOYboU1SBgaEsIovoIxsDqdVV6HU7O4mHli0ZXH9HM5KVM+GXw==}

  '@comunica/actor-function-factory-term-xsd-to-decimal@5.4.0':
    resolution: {integrity: sha512-SqRcMVt0jiG/6aIL3sbfbPz849Z6fxMQFbcsSXSzysXdT2E8eLnDrqs4sShIK1cbnTOM0lM9e2wayT83u2+OgA==}

  '@comunica/actor-function-factory-term-xsd-to-double@4.5.0':
    resolution: {integrity: sha512-CsoZVOz4FqEGlyRvFDwhtFELL8hSRysiDD78b67esqEWMYWVPfS34/SaRjgN335tkIFiCM9xEq0vA0I2kLlsnw==}

  '@comunica/actor-function-factory-term-xsd-to-double@5.4.0':
    resolution: {integrity: sha512-htCMIf9Jo5SQTR8mPGknZWkgVsdUiK/vFFh8+LkiTwO6UN0TiD9eP9KDeztDQFX1frzNsKWj8gx9e2Mf1vOcAw==}

  '@comunica/actor-function-factory-term-xsd-to-duration@4.5.0':
    resolution: {integrity: sha512-djMWp2ZXz9ffY3JYivsgCH+tJQLia53P0/sqLXuCeJoPsg3QpKoSpwy9wIBkAcaLatAhn6jQJAZTeEVWPNlY+w==}

  '@comunica/actor-function-factory-term-xsd-to-duration@5.4.0':
    resolution: {integrity: sha512-7C8Sn7jPE9RsAsxuiUFUArqb/P2HJy2TcvyjEMNRp+4rIk/Wg//ajHbcdv1zb38++3x0XiUqwqS/If1hmDt8BQ==}

  '@comunica/actor-function-factory-term-xsd-to-float@4.5.0':
    resolution: {integrity: sha512-F/BpWl3AEZeSoTe9TF3xd3sgI8g6F4q6+hekSQcp7LWLChn4ln+Bl4N+ZRocxIFJevFjGMnnjtoOi25iOhVx6A==}

  '@comunica/actor-function-factory-term-xsd-to-float@5.4.0':
    resolution: {integrity: sha512-2FxMzLINrtJMLbeZLJz+e+axKiATK6rO/ZslrDO8r67irgGVlTewahyfo3bjQVufILo5RuYFxsRdgtFPgIJxZw==}

  '@comunica/actor-function-factory-term-xsd-to-integer@4.5.0':
    resolution: {integrity: sha512-diT42cLv4L8ZrlvL5UxQ50EXyZj+Id94RJUZjewmnFb13NWrfwjKKS6bdtFV+rNtiVPsvVOgzXyJEws6tHwjUA==}

  '@comunica/actor-function-factory-term-xsd-to-integer@5.4.0':
    resolution: {integrity: sha512-AkGbeJ150FknAKp95GKj8SsLh7OAgnFKj7QKO9zmNaFaDY6235WNloqN+3yLLpjjmt3FnCNBgUMx0sV+1whDSw==}

  '@comunica/actor-function-factory-term-xsd-to-string@4.5.0':
    resolution: {integrity: sha512-WMKc1Y+leNhUxUUxlgur+Xbq9oHhqI/VUbkPlqcEYRGHH792d5D652a2yND8SbxpF7gdsPpoFYpBmmAwipsWQw==}

  '@comunica/actor-function-factory-term-xsd-to-string@5.4.0':
    resolution: {integrity: sha512-Oh/c2eD3GcsuZNza6qoy7W/UuAlE2ohCQB6xYHx5Q5xCkG6vevebJjmDD5mpFp9PGr0SrbYgBFNH5A0TnKvd8A==}

  '@comunica/actor-function-factory-term-xsd-to-time@4.5.0':
    resolution: {integrity: sha512-5C8e71T6FN0Wt1K0C2P2ooC1uBFid7UBkeGhB+GZvbiGcYe3jRJgTACgCGhONuqgIqNvrRuS0lbS7/eKp1dC+A==}

  '@comunica/actor-function-factory-term-xsd-to-time@5.4.0':
    resolution: {integrity: sha512-tDXaQHYVRlzAynKmW3wD28PFloepS9MEz8ngoK1A1nZBwxQiDIBnMIrjyFXIoG8vyKWGfq/kf/2u7hLvv9pzCA==}

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@4.5.0':
    resolution: {integrity: sha512-+wKVAq7emP25PgjyDZeBWF5hlOJ3SNOtMRM0lfU3cHgigxKs91BELss0JSdHwz7oxTwuxLMogAeA/sknMIvC7g==}

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@5.4.0':
    resolution: {integrity: sha512-KrtUmpIrztxaxZeOH54exk6muXtbIyYXLWbySYM0s/iIxJGwIO9QY9EM8iPUk+Hlf3tF4VVZazpI6QcLjxrdGA==}

  '@comunica/actor-function-factory-term-year@4.5.0':
    resolution: {integrity: sha512-o5Em71Rj3w+YnDbDE5Rkjzlc/enXPFxnFFesAHx8BXwqTK1Lqr2x2izYI1mZvjsy4czwtY7t3Qa9OKNc/AdJJQ==}

  '@comunica/actor-function-factory-term-year@5.4.0':
    resolution: {integrity: sha512-LoERlPSNX/9lpDTwS9bvhT7oaIO8Jv5BHEpZxDHRRESNRDOMwut9iLG9blK+8Z9eElHjR26CG+3qIUbVTMPm9g==}

  '@comunica/actor-hash-bindings-murmur@4.5.0':
    resolution: {integrity: sha512-bebfR1rwPT+TPgT07P7cwblDlP8/gVPIALZMIqU0w9IbH54kZcFsnc2OQLUCar1Aq7EZUkny/lY2UjcHagObcg==}

  '@comunica/actor-hash-bindings-murmur@5.4.0':
    resolution: {integrity: sha512-WWtOcHM9Als4F8G53K2Me1RKk81Fp1/mS3qcnpO4IkUuH8gtrRI2XWECQtqACU26B7ujTUl6q2+kdfDRFCv9GQ==}

  '@comunica/actor-hash-quads-murmur@4.5.0':
    resolution: {integrity: sha512-3A3aNcY23HWKoz+5BFyZXNoLYsuiRh9WGYJ+zzZkMOuNopUr/z5+JoYXbQKbbd8iQeKctdCzi9eE4XMU8emUSg==}

  '@comunica/actor-hash-quads-murmur@5.4.0':
    resolution: {integrity: sha512-aTKrCbiK5T4YcDhWoOktVojHvqDROekzQjSRNsiQYzPIqpdFJbRJ3RxXsUba7k18IhMqthmCclOkwY/0uqUBFg==}

  '@comunica/actor-http-fetch@4.5.0':
    resolution: {integrity: sha512-rhPBWOWe0tGDgwXbRgURwiGcbw1KY58oMByT7MVi5SLMpiK1Tjjb6KoMz5SOkZWsD1z6JY65J/VLxKFSj37ogQ==}

  '@comunica/actor-http-limit-rate@4.5.0':
    resolution: {integrity: sha512-cJlNGqrZE2FEB+Kx7drsR0Kx7g09JOmk7qA/m9rMWRWVCU5//Q0fdUHMbdUplMc1DE+dMCiBx3o5AzHSace9Pw==}

  '@comunica/actor-http-proxy@4.5.0':
    resolution: {integrity: sha512-M5UQ+/IqXFNXLu9qSFNeeph/vaP349HQozqZzOY+HTO4TNWSIcB/XO6HgE3SC7r4G+KV+s9WbHwQO/8PxshBPQ==}

  '@comunica/actor-http-proxy@5.4.0':
    resolution: {integrity: sha512-ruesHytWGbQlbx1pbqN0ELjfM2hL1RSVM8r7T9R0O+YlcejxUpmwDE/PHQ3M+mYPgS7BfkpetFNaOQejaRPpBA==}

  '@comunica/actor-http-retry@4.5.0':
    resolution: {integrity: sha512-tgWQzrWy/hW1tgTIA4eJvZqM/8wQA7A32JoI6UqbV+mQHcI/l6k1fe+IOS1tpYBNAr5wubBKb+JBjDNn97vi2w==}

  '@comunica/actor-http-wayback@4.5.0':
    resolution: {integrity: sha512-Wjer+duJkSC1SLWoRpzb+MhBalm6CKOXVgIEC+oZBNojGsl3tfYuUx7r+j9CU/7ONJOq6CvGCY1KK5QjX6fikw==}

  '@comunica/actor-init-query@4.5.0':
    resolution: {integrity: sha512-BC+5k0qRxIyl4j00tbqiwKSoOHBkcApMVvXfzYGnK/KgJC8Xj/cPivf3+64Nn4oMgm5kJbp5VW9v7A4+6PB25w==}

  '@comunica/actor-init-query@5.4.0':
    resolution: {integrity: sha512-+ouDHMRv//mkw3U3rzptWbBe33HUbMNFaMN51jTcZ5gzU3aeI1dTMmUq1I2KdQbgPJbMKdXPIErHEYH1tjzCdw==}

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@4.5.0':
    resolution: {integrity: sha512-FPw1xidcpP1b6hVJ2zM3ib6wvHEoVnHEuh59jIgRV6Iz5idraCK3EVagYCxSWo9Xj0NR48/6DUVMjVWl7JMnFA==}

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@5.4.0':
    resolution: {integrity: sha512-l5zfM4vgXEhJXmLnTw1WGBTRaKBfMiiKjcy3dJhviDANSdqotZ3kcv4E6pZSzINwatLOqFeO/bV1oVk1ezcl1g==}

  '@comunica/actor-optimize-query-operation-bgp-to-join@4.5.0':
    resolution: {integrity: sha512-1raQz4vjZ8MUCAhh4EYcj+6aLnb292NJoSc+jTBC+u5rtJ4gmFqNDyCJxjoI/QbxU9Ioy2Hlj4WxMq7M6F816g==}

  '@comunica/actor-optimize-query-operation-bgp-to-join@5.4.0':
    resolution: {integrity: sha512-jA3K3tmIQpqrc0ldE+alI5bCTqXDRGDtKS8TKTqpSCC28iZ3XNiQq5q2u7bf6dd2xCJM09ZRLBQ+VftcTcJA4g==}

  '@comunica/actor-optimize-query-operation-construct-distinct@4.5.0':
    resolution: {integrity: sha512-1phqt7HRuGMf6DzBYxlwJG8gw0KTyfFomhc4Uvr3QZrzRJ9Z41NgDTkSd+OGhbxwFm+aJ5O51VSi0FRK5K/Rvw==}

  '@comunica/actor-optimize-query-operation-construct-distinct@5.4.0':
    resolution: {integrity: sha512-9ZT790r3Z7mW3KekGpa0ka328aAIDkW48mjjllWRTEvSgo2DJC5MIQu0L7CfTkj0ZXoc5XYjHCngj3YNY+XwVQ==}

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@4.5.0':
    resolution: {integrity: sha512-bPN82pm7InpjtNvrehl4qaYAu5G8gz2pCzviPo3rHi3syYKMDDXHSW51IpkE904YAysuKbgX4hPZ17WENh4Wpg==}

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@5.4.0':
    resolution: {integrity: sha512-4Py86rc/cVKD4qbzQilodvxzAr7Mh4YNFU8xzBj2Acf8Vmu9ii74DrLE7c/Ki4g3q65dHyYW3LlYVkufeN9r1A==}

  '@comunica/actor-optimize-query-operation-distinct-terms-pushdown@5.4.0':
    resolution: {integrity: sha512-gK2ilVi4Tleeo6EM9jxzbM4SHK3G+F+TAC7UHDMdn7OYmwE7V7LzJku/g8JdpBThE/YTfZ/GxmVVHNvVFapqXg==}

  '@comunica/actor-optimize-query-operation-filter-pushdown@4.5.0':
    resolution: {integrity: sha512-2U2uSbaJPCy8pngkJ/c4QKBHObzulOndFO1c2lrdfeMuyq3usUEcxBvoWufeKWhdit88Re+wHJyPY+ZYw5T7hg==}

  '@comunica/actor-optimize-query-operation-filter-pushdown@5.4.0':
    resolution: {integrity: sha512-qXWz81QyO2sPnE6IDyTp8ulbFVLylwXP/TVUZjGkhekcuwA9M2OxcyrvZM8AQemmFJUl3OOZ6kVZglYNAOfUtQ==}

  '@comunica/actor-optimize-query-operation-group-file-sources@5.4.0':
    resolution: {integrity: sha512-5mrA+H82abaEnoeWfi/UenuMB+zmVOOauv07rUoYI6Vm/b7g8dXjezxfR0RteyTs+N1PGmO5aILIhJqfax2q6A==}

  '@comunica/actor-optimize-query-operation-group-sources@4.5.0':
    resolution: {integrity: sha512-IsRPmnSRzKzW/YnKlRQt06qs+ytn1ML50MYwq1siUS8GpCHlBsb+uhYPDb3+1gr/+TYPZro7PzGS4Gn7pdzfAg==}

  '@comunica/actor-optimize-query-operation-group-sources@5.4.0':
    resolution: {integrity: sha512-8qNBUQEUEeQS7NQm1V9ANhUWypEpibFgHNGDoesE6VQfHU4uSym67O35ip9QIVxoPPsCXhuRlF3NdSTgJZHsyw==}

  '@comunica/actor-optimize-query-operation-join-bgp@4.5.0':
    resolution: {integrity: sha512-/rl5ig8O2GVTrH0Ux2CjAjyTvv7XvH4nYOjuQwZx05YmsPb6rEzzE7RAGoln4qZNG9TY4X0cKwxQcXmyTJMDGQ==}

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    resolution: {integrity: sha512-H7zXGhsaowht+iJUqkhdoQf+OIK8Nq5O/O7y1s2Lkrubmi6eF7RTKCX4RN2o0AMPpNzjcLWFIvtrnWkGX1bZJA==}

  '@comunica/actor-optimize-query-operation-join-connected@4.5.0':
    resolution: {integrity: sha512-wJ0obFZHNaQSlyJCwWlfm/8OqNvHSLdXWlfAm3ZWeeDg7QGBDMZjdoHG5uNSYRsYzxv5GGMduTs1C2kymgfkqA==}

  '@comunica/actor-optimize-query-operation-join-connected@5.4.0':
    resolution: {integrity: sha512-oXuPtV9HqMjNxT73DBxPi38HbxuKJuGgU4xGfMsBJDnj+L9CXlAgnj+/hN0F6DemIcb2W4S2Lvl9F0g3nydahQ==}

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@4.5.0':
    resolution: {integrity: sha512-j8aHL24PNXhpdDuLNmxUK5Y2JRZDELKZK12vCosAkh9YBcvKRM6liGm8IErfMWqLIk8W9SGac80MP04CCiaAKw==}

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@5.4.0':
    resolution: {integrity: sha512-BvOpdywg8k7tcaVwJ8eezLd6yegrbuG2yuu9CgsmljxMuTUGx2+kd2G/xPJCuRscre8TooBynXiGjDVbEOYPkA==}

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@4.5.0':
    resolution: {integrity: sha512-xyLHO3ZP62QAviQcAuluZuNQThyu0x0qT8uSy3EcwdLAaaAasZFf0TYric+cMMFeVk/lkbi250ksnx8HOLDuQw==}

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@5.4.0':
    resolution: {integrity: sha512-w6Yv3aPfj47b33MlAYtJLgYMhmBYOw+Cn+AT3B6eJ601H6DMeBiQ9TeO9jt8K9dkl5ALPG24jSJE0zCtAQsNYA==}

  '@comunica/actor-optimize-query-operation-query-source-identify@5.4.0':
    resolution: {integrity: sha512-0SqiuNcxn2JIZmD7HfyH1lFfvYE8eGzMXFH+gzw6XOnIMAOAywCnC0cnFT661fRzBD00v0zZwl5XUypPIX7kMQ==}

  '@comunica/actor-optimize-query-operation-query-source-skolemize@5.4.0':
    resolution: {integrity: sha512-OaEFGhGk0w6Hn8x+2waYv+U3MZrOlMcurLPr9KCd6ryWfHpieMgHzrFFjr6D2crPT1rbjRylyN4F2ZWi6na1nw==}

  '@comunica/actor-optimize-query-operation-rewrite-add@4.5.0':
    resolution: {integrity: sha512-n9MgkIpjQ0OswV7tmaKGPruq/WaeOeHzjPt4uf7zoLBGna5UsUWzuL/hnQyIH69zAEDhzyHy2COCefLMKkIyvw==}

  '@comunica/actor-optimize-query-operation-rewrite-add@5.4.0':
    resolution: {integrity: sha512-pfrxj9MNvaiV6ktwR89UFgxCa1urWawFmqNWEbg9iGPKQ04RNBcNBv3A9VnLj9wgSLwbGWkCEgn62j0ZP1Fkug==}

  '@comunica/actor-optimize-query-operation-rewrite-copy@4.5.0':
    resolution: {integrity: sha512-dlzn9XlJmgGS32xKiuP++/9qAEPWgXDZ9j1dOBscIzVfsbcwx6zdHbQ6qB0vFM7Ged88CIGS4waCSE/S3gExdg==}

  '@comunica/actor-optimize-query-operation-rewrite-copy@5.4.0':
    resolution: {integrity: sha512-9UxoUcD7r9jjAqywUK6hpJzF7RkZoGQDJfXwHWeuZuwyhGz9+u4etZBzOyiG1VwWdXna5JFci3Dhs562PGMpqQ==}

  '@comunica/actor-optimize-query-operation-rewrite-move@4.5.0':
    resolution: {integrity: sha512-ITtO/5XpTewCvDuCISmtX2NGampMCGpHf6s3ew/g2YBEVSeTDhqgA73isHA847Q8cfxOESwChGFCP4CuiHv91w==}

  '@comunica/actor-optimize-query-operation-rewrite-move@5.4.0':
    resolution: {integrity: sha512-r/IHVo4T5E4dX++zXUSoOvE1m+b5T8r1E9ybAAxmxAFtU/27H14heVH4jGrPoP2laO7IadYtKPKXXVynopQEFw==}

  '@comunica/actor-optimize-query-operation-sort-limit-pushdown@5.4.0':
    resolution: {integrity: sha512-If2/hR/+3yjxpww3o0+b8RlnfE9zSKtsJ5WmlX271+aRTiiiZWB0Q5cmrbTBxq+IATxXcaK0DuqtK/2xhdH/Iw==}

  '@comunica/actor-query-operation-ask@4.5.0':
    resolution: {integrity: sha512-dqO3ztOtLlxtwuG/cSsFcEb3W0hHR9mzS3MlXb+GH5u8n1Phidk8s1mfMQKoYdyTfTTnxAVSMcolHDN9VOl18g==}

  '@comunica/actor-query-operation-ask@5.4.0':
    resolution: {integrity: sha512-/VV97QXNEYf+D9QGOsvmpfvY427Kud7iHXpFSxIM2Npx/162bTzXCisRQ6QW+37QIEwVStWPou2NvJMUfEB6YA==}

  '@comunica/actor-query-operation-bgp-join@4.5.0':
    resolution: {integrity: sha512-/LR/RjHoBk+YBO/FPx+nd63b6pA9OHEMzrR3U5aejIHZ4X3vCiHxcTiGWLx8LffZVKLamsL1NeWnsAa3g4t5jg==}

  '@comunica/actor-query-operation-bgp-join@5.4.0':
    resolution: {integrity: sha512-p3kQY+KGqbN0J0qtwnOhVCAwgbkWP/niSd/Q/3+IYmNWm33MYcWJeqW8eSJzxu/tOdi++hKP3+9Hhq7zaBgzjw==}

  '@comunica/actor-query-operation-construct@4.5.0':
    resolution: {integrity: sha512-IIVkna7LL+MDGgQbmCAlXkXDGUu2r+hiuu7nY2RVqA9uNqgos1hHwbK2+UWA3rvyCzI/ECIANXX2PInm3ieXvQ==}

  '@comunica/actor-query-operation-construct@5.4.0':
    resolution: {integrity: sha512-FnFUXAmUagz+hRdwmKyC9qmHT5XxWY8VCafX925GAK0/TtYSkfOvGgSjg8aCHu+2+6AQ7JmYYHCD1U/N1cM5wg==}

  '@comunica/actor-query-operation-distinct-identity@4.5.0':
    resolution: {integrity: sha512-WRhvsT2UpHcgKWRuiWGeu7wX+ITjpfRw2++pPOizL/Wt4EFQQBQNxrPasrUce33jVws1QxS6zlSY+bGzUmeljw==}

  '@comunica/actor-query-operation-distinct-identity@5.4.0':
    resolution: {integrity: sha512-u99/8xwLIehDQWIfxPTTtDq7VrLecHJRRtqoNb7FWuznKMR/0i/Jb6G9InbfA0D9feY0H09rftP7KJmAQL2Rmg==}

  '@comunica/actor-query-operation-extend@4.5.0':
    resolution: {integrity: sha512-dbpTn3EyTch8Aw57KEKCKHCFMKaSLd+KuakGxrTxSiAjbjBJL/ZL4vhGZDpx0xI1IKA8PVFtgsLuUk7IpnP59Q==}

  '@comunica/actor-query-operation-extend@5.4.0':
    resolution: {integrity: sha512-8CSHTUu/9y4f3BlJjvQozMCXW9oL6wTYAzgKMQVm5t9nNARs+8KazrWX+0P06OCw71OhboweElIKiwOto3AxlQ==}

  '@comunica/actor-query-operation-filter@4.5.0':
    resolution: {integrity: sha512-4kWfCh+s3X/cab/2z/ZW54ah9gAfUiZAmy+DgXNqtj6ty+zBC5ZFKCFbe+O7orvZOrfDD1kwZmvdAR3GO7RrBg==}

  '@comunica/actor-query-operation-filter@5.4.0':
    resolution: {integrity: sha512-GA5DsnEHDEMpZxilegKzdHHSfg/3SQHa2xTq28jKGxrr0BMfjjq2bZ8u7vMz2VRt2CqmXDLW28o2tmbO/Nnpow==}

  '@comunica/actor-query-operation-from-quad@4.5.0':
    resolution: {integrity: sha512-CGRDCTWYc7hi05/d2GUVTNqF2sekcloTuU+uCrqnPMR9g6//KAq7n7QjBC/OZQj7q3454rjnhUxHf1ahTJZS/A==}

  '@comunica/actor-query-operation-from-quad@5.4.0':
    resolution: {integrity: sha512-eqtdSSBToxfXjYPoc58rpQL2H/3ZTyg1xhII0QvhJHHzERXu1POHYO7uQsLW+6fAs/UhmUKqWRzAjH9XlJg56A==}

  '@comunica/actor-query-operation-group@4.5.0':
    resolution: {integrity: sha512-6OSCo3ssBuri0Euf6E9IFbZH7/DP0RSJre549jruLIEAed+XTreStpI9Unx1IOKAOI2X5Xv2cfLfuGubH3CRBg==}

  '@comunica/actor-query-operation-group@5.4.0':
    resolution: {integrity: sha512-I0u9JoWMZAkOPZD/fFKkVKLfjIrZDoNEfJCrnYyKtjPj/lnHsu6KPQHShxOhjBtwcuzb30uT0Wj6wnbv/C4i1g==}

  '@comunica/actor-query-operation-join@4.5.0':
    resolution: {integrity: sha512-q2u/PxmP7LLdqpIv4teKDrxTjcqH89aRf34X63nU++8TvEzml/786/EMLmVYshgrWsNShbw9afrmwB6DWNCcpA==}

  '@comunica/actor-query-operation-join@5.4.0':
    resolution: {integrity: sha512-W98ggwrSXikThwFI0OIGWCnsju2KJKS263I0EBl8Zko2iqbyliFCYIISimyRKHp0h7XrpmGKsp3sfwA6XH7k2g==}

  '@comunica/actor-query-operation-leftjoin@4.5.0':
    resolution: {integrity: sha512-F240YX+ILF1QFW30oGK7bnapo5gkwHWFPkX6UME9ogjdq6AeosM3boevtwsUVp3ykz3irsExdJDIU24QtvYhuA==}

  '@comunica/actor-query-operation-leftjoin@5.4.0':
    resolution: {integrity: sha512-LePlBCoaozZnK0/W1HUGqO4KNFEfuCd9DoniWaT8VWVUz8TuM3J8/1oekj3iTb0R3DcUQzYRotvZro13+bG+rA==}

  '@comunica/actor-query-operation-minus@4.5.0':
    resolution: {integrity: sha512-8UqLHadZHp0jr2LujjtlKYFdKGZdG24PoKEJOBZpxAgdOFd6QirBFR5TA5QlIjm1o77yzLzPLSokjvlYswYW6g==}

  '@comunica/actor-query-operation-minus@5.4.0':
    resolution: {integrity: sha512-p5yFVY6HS5/VeQ78NPIBYBG5HmCKK00EStVtBXEcL2NFF+Hv6JuJXpWg+X2eD3pYiSSIeUEt47X+/3Mh2OrU3w==}

  '@comunica/actor-query-operation-nodes@5.4.0':
    resolution: {integrity: sha512-eai4xzPAjbRVo/n9KVGkxmRqkHAvGLLqHG7a9SopdgoaauOOkaTz35d4dewnpycxTjEfVo/k2ulUxSb+87Mv8A==}

  '@comunica/actor-query-operation-nop@4.5.0':
    resolution: {integrity: sha512-Qh3ZK0YkcH0FcAf8U5U22076ZWDSH37m9vbm1yYPdn/ag+G9TXf63VxcYpLcFQJFB7LM6b+6LNQezMfFXiqoYg==}

  '@comunica/actor-query-operation-nop@5.4.0':
    resolution: {integrity: sha512-14XMvPzFrLupddXenq/OlqIiGU9uuaPMSjuCwcowuF+h/boKYcFteZDgrQTlw3sj6vwC/BstiuneaqgczCphlA==}

  '@comunica/actor-query-operation-orderby@4.5.0':
    resolution: {integrity: sha512-s28lZK5M9XewM5wl+RfuqwWwcBYpIMnpEPRD6cco5bbP6m9gXZAo8KHYsDfdfBKiOfWDxIcP3QpDJZajmy5KKg==}

  '@comunica/actor-query-operation-orderby@5.4.0':
    resolution: {integrity: sha512-Y5vrUWYbrAO0eBRntavwl9xAwQTaEAYNGKD4tFBhWOKDn0/WCOnsI2QDMziCa19xzYl+FKoygDo8Om+6sLuOow==}

  '@comunica/actor-query-operation-path-alt@4.5.0':
    resolution: {integrity: sha512-bgM5/lE6C/no1g5XZZi8CL46SURZtgmernDsd10wQdzXYZzlNcxO8yu1C/HozTyKsIlRpv8FTWgh2a0jbsJlJg==}

  '@comunica/actor-query-operation-path-alt@5.4.0':
    resolution: {integrity: sha512-z7JWXOtsZ1T1Dz1P2rIqdtj+oaktraZuPZl/RdBNcnOijLcYH+0TMTdVkZ9uaWYIS7Z3JqDFWEwOCZMoJlfYfA==}

  '@comunica/actor-query-operation-path-inv@4.5.0':
    resolution: {integrity: sha512-s30h/6aEzzDxgCjy9fz/RVGakiSAD0+GAGvMmMF3zqhpM70lD6dwaMQSwxAH/7IQiEjR7VlrrYPMTI0ljK+9OA==}

  '@comunica/actor-query-operation-path-inv@5.4.0':
    resolution: {integrity: sha512-NM2G9syP2kIclEuHBTQHhZZlzq9aNIWHF4Dh/LVfRuYyoDXvOYF4SSuF6qOgd51Q4iagaTEV4BVRtu/HDJG5dA==}

  '@comunica/actor-query-operation-path-link@4.5.0':
    resolution: {integrity: sha512-Pyu1KpBOvOPTFD/tQ8JcXNzA+TnJVTggZSIsfCdzXJePx5zVglXT74cHLAMP0MS4QI709JrNYDveUWBYxJrcVA==}

  '@comunica/actor-query-operation-path-link@5.4.0':
    resolution: {integrity: sha512-JpaMm7RufLujjfcNeHRVJhBmwScGNaiwZZR352AN0mF1shh1whEVATvaR4t5+J9L60JAt/iORlwf6gPTx/5gYg==}

  '@comunica/actor-query-operation-path-nps@4.5.0':
    resolution: {integrity: sha512-gziMhls637aQyt86J0uRfGYZlvRuOH5fPExocoqmALh34bi08/hqGUnuPBRqYX7dBnqgIz5daInqhBGaWpvyxQ==}

  '@comunica/actor-query-operation-path-nps@5.4.0':
    resolution: {integrity: sha512-jfUMj2IBbbeqSMmqytqiyB693un8koW75R3bP81SAUlh6tGYAb4JJrvFiMuTawTIJaBvlm2BX0n4A2d16A7I8Q==}

  '@comunica/actor-query-operation-path-one-or-more@4.5.0':
    resolution: {integrity: sha512-4Q/WcptuCR7asWzZShupvzfcR6KPsdISdYdguvDnDC2wkiI8DJKkPxek5fCHth78twWqP93WZnkKto3pfM2Dkw==}

  '@comunica/actor-query-operation-path-one-or-more@5.4.0':
    resolution: {integrity: sha512-6DIfcomjxopX/uj5A5kdrFFd6fmtR6P/sd2WKSli5EMmgm+tQ9gv8qE9mShdmdPXx/CstPaVDM18T+lJl1hV8Q==}

  '@comunica/actor-query-operation-path-seq@4.5.0':
    resolution: {integrity: sha512-uzvJZWEQ15VpdiVvhcS4eDmQREHIDnyG4/eBsSsh64d/sBTAlnF+jTh10OF7UIBD1IpGwL3u10DoV8Xz9dhOLA==}

  '@comunica/actor-query-operation-path-seq@5.4.0':
    resolution: {integrity: sha512-KDaPRIRalrfzQmRUS9hC00PO2UzHRA/P5qcIQ7/kzI4NLj8GgmsByQ2ZowgvCOMfsnHxpj+SiWrm8tXdKMA70w==}

  '@comunica/actor-query-operation-path-zero-or-more@4.5.0':
    resolution: {integrity: sha512-8HIBnqBgDEZTiiok9/Biyka24YWfDVLlJntJRX2i+qm20LLCzKqfqM8LyfmuY9xCxLzRHfZplwUMt9p1FbxcBQ==}

  '@comunica/actor-query-operation-path-zero-or-more@5.4.0':
    resolution: {integrity: sha512-6+B66hT1Dyw2a/ntbEDoaWV3U6k9ctUR4Yb+Fv7Pwht1PsY6JMJ20X8DDH9s9BcJFKt93NpyMdwdx1L8VC78lQ==}

  '@comunica/actor-query-operation-path-zero-or-one@4.5.0':
    resolution: {integrity: sha512-V22P9WtJDLzLsWot/CLmJc9v566LmCoNApFGxAL9TgZeIKyZsKVESMb/TEI/GkXBuMxjAyCTh2cRm2ORztiH8g==}

  '@comunica/actor-query-operation-path-zero-or-one@5.4.0':
    resolution: {integrity: sha512-hSjpOLIEKLdZvN2xgr1T55DnMTe5E1lQhW6nWDGqcLYDt3QvO1DLhhNBiq678Bl9SFtI3ROyL4nyqB+w0q8xgA==}

  '@comunica/actor-query-operation-project@4.5.0':
    resolution: {integrity: sha512-8tFqMnM2gaEzewE25PTm4UQMZ4kUUoOrbFS7OM65Vns3Jvw8cYwYCoYAT98L0gHMGG5z0UTYoOHMc+PdjBRuGw==}

  '@comunica/actor-query-operation-project@5.4.0':
    resolution: {integrity: sha512-qkpx4QHaimy2VT6jWO3lF5dXKXkhEz1KomHgYUJ6RllzxUX5P+gjixG1NclFBoerTHc/vzopZXCPZpWyJwT0KQ==}

  '@comunica/actor-query-operation-reduced-hash@4.5.0':
    resolution: {integrity: sha512-yaA/jF4y2vxzS/mjK8UEGMWZtDx3joPPbbcidVACW02HzpXHpNGYUfb2OZOK1LnnaJayms9lJd2kfU78UThRsw==}

  '@comunica/actor-query-operation-reduced-hash@5.4.0':
    resolution: {integrity: sha512-PZjajwPtG0OOWnu8fK9EHMB0Mj5mLBRFjnc5jFzzYZOvDkf236vB9GkdDnTuVkHchHn5aM92KuTHaQ56HvMiZQ==}

  '@comunica/actor-query-operation-service@4.5.0':
    resolution: {integrity: sha512-YuivydtZj4R+zbzQQgp1NTCLoXgP/sfquIY006LW4pQ8iyuY8nnCgH5lbmizHkuxGSmQn/Ii2HZOTMMaa3W3qA==}

  '@comunica/actor-query-operation-slice@4.5.0':
    resolution: {integrity: sha512-SWBFYpFwu1Ns53BypSR61YuypYcwifsyxvJ2s4mjg5EHBc+myUXf/eoeXl1TFYKWZsUp6xOvCZCLcxsMMM4OTg==}

  '@comunica/actor-query-operation-slice@5.4.0':
    resolution: {integrity: sha512-HPkgBk4tceUztqVdZR8jVpUGGT5lBRJh6z8f6OvV7JGdstcr6gYIlRNQcZBCRhLs65BYjlQ7JHJiEGL8YUlN2A==}

  '@comunica/actor-query-operation-source@4.5.0':
    resolution: {integrity: sha512-N7Ncs92KOYQ0uKBc0P3hZ9/7yHwchnazH+wq/Gufm/WsWPt13YppB43rSJHzo0tBkVMvI8MbZvkLj3t46/wYAg==}

  '@comunica/actor-query-operation-source@5.4.0':
    resolution: {integrity: sha512-vwIPztW1a7ozZVzEHOMoj6YJGZ59schhCzjLrkG0WAw6gDJT/yYmr+a1j7Qcgf8tAPm1g7WEWmW1JPt5hHpcSA==}

  '@comunica/actor-query-operation-union@4.5.0':
    resolution: {integrity: sha512-cKBEYMc84lXREjj9ta30idl4wYKQnSXS1P3tpyuUcc0AmGFVWA6+VzJEgKzvH6Mpbe/PGA8nhTqDZJVLi1XRXw==}

  '@comunica/actor-query-operation-union@5.4.0':
    resolution: {integrity: sha512-RBKl0qRiP6znRf9GAhQVPy4F5eu/3FZG3S8n/jiTdi/uD5rT9dHt/kH/yB4r6NB72eFnkwdsXXYvPyWQM2T4pg==}

  '@comunica/actor-query-operation-update-clear@4.5.0':
    resolution: {integrity: sha512-R6x13rE4JU/QlDoBQXAJadtYePWB82UTGT0r3xgNaXgRaODWgaSPXadPvxRLoI9HSX0DQrJiIXaNXH0EDdGtFQ==}

  '@comunica/actor-query-operation-update-clear@5.4.0':
    resolution: {integrity: sha512-QOZHLRMVRbPTDTt6nRIrSz1NtFHmnyFhHwcijciDqcU5JvTYIDAwSAoaCVB7dozIhlOyMM3RIrHjt/j48yEuBg==}

  '@comunica/actor-query-operation-update-compositeupdate@4.5.0':
    resolution: {integrity: sha512-/7hwBvrHUl9f2arb2Z4KOOyTjFNdSAspLofGmMVeM9f8TkPH96gDMRw1+RM4qcuTLEbdJn+efc7YzVJrVmwSDQ==}

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    resolution: {integrity: sha512-Ce1vJiJYRmdRyca8E7+ydUFAD8/KkfQt+crsaypFJJr1cTmbbMgqvuZ/h063DYTZguo3jMjkHW//p0nB+fQ2rw==}

  '@comunica/actor-query-operation-update-create@4.5.0':
    resolution: {integrity: sha512-BphWTXX81Bpv8hq74eIkPWOi2K8/45UvM2ayQp3RblSlD1fu0GcWnxcoexLFFw1aM4Xd8sCvgRtq2k0HwhgdoA==}

  '@comunica/actor-query-operation-update-create@5.4.0':
    resolution: {integrity: sha512-3V3AhKaivPp8nxgugi4uYkKf7KQ6K1wuNIRvFyTqism+6Irkn3v91MYaVHIKl5j8PMcmm/Yw8LyAsTgKUmrBLA==}

  '@comunica/actor-query-operation-update-deleteinsert@4.5.0':
    resolution: {integrity: sha512-spJ3Rpj/FAM8tAo35ggFyFWamOfBfHZBT/eMH3CKLJ5qXEJcB9JvjxD/kmW79aMhsPSqlOqyTQ7p3g7OcQd0Jg==}

  '@comunica/actor-query-operation-update-deleteinsert@5.4.0':
    resolution: {integrity: sha512-CoH1PoUr1OC5LIiCbfy/e5Of0YVMIV0otJkhwzSLe9vWdf4uXKEsPY+dtybDbufrM78CDMY7mx/eG4BVa6KNAg==}

  '@comunica/actor-query-operation-update-drop@4.5.0':
    resolution: {integrity: sha512-jVDTwPANfoH6iUzuO2RvVoDZ0tVpyShWANwEpvvfWRocj/oy55p3tF/1CUj/I/6IVXsiBs32xivnGeP2Aurzkg==}

  '@comunica/actor-query-operation-update-drop@5.4.0':
    resolution: {integrity: sha512-Y6k8cMhW9EgISH8KL+Xk5BCayM4kHT36Owru86pTZREjHeHy87tsm6E9rDjod+WOXQpTChHYS1qoCwOCnR/oDA==}

  '@comunica/actor-query-operation-update-load@4.5.0':
    resolution: {integrity: sha512-ZNQkrhLwUjjLdrkYE83SafnhtSt0LEiAE+cS+soRZwl9GLoIPqfRyE8+r6hPHVKtBefLkTQC01dBC53vb84cTA==}

  '@comunica/actor-query-operation-update-load@5.4.0':
    resolution: {integrity: sha512-GTibNGp4jKGAIBlW1I8wiqEnTGe/ULZ1dNylwAnMKog6klHSRpp75c8RQQLSI8qLNYa8YWbMCqbnPAtBsZj+qw==}

  '@comunica/actor-query-operation-values@4.5.0':
    resolution: {integrity: sha512-3RTTA2drfC3gr4VtomTMhhXuJGjmZW5NiiX/QhKLwkxEzVp8JYDP8KTtaMG+HWvNzoXNnLgFjY+69SCVUNfk8Q==}

  '@comunica/actor-query-operation-values@5.4.0':
    resolution: {integrity: sha512-oO7HNR/AabNKIM1+EL7YOWR3VPoskzSuim4Cgi4DOAo+zI5ahLx3eomeQBiySMlJ/JoskkHdY5jo7Zszut5/SQ==}

  '@comunica/actor-query-parse-graphql@4.5.0':
    resolution: {integrity: sha512-QrHrKC1V3dEE/nXg3Q69rzuAH6BXCPD2DQTj4mWwmZ0ATvuM4+PYmXc3ZZK9Cp06cK+TsRHRlKYUUmEpXKfN0Q==}

  '@comunica/actor-query-parse-graphql@5.4.0':
    resolution: {integrity: sha512-5mm23ClTmlPMmzPbIvz/iw8P38MSXk/5k0lrk7HM8lv7iCsc4By4HijveT48K77ngaGfHkqc+1Lkt1Wk995pGw==}

  '@comunica/actor-query-parse-sparql@4.5.0':
    resolution: {integrity: sha512-cteTjZAipUsC44z67yyCWe+4FMxBAFv1tNAe2omaqDMo8nLZJ2qnN9wj4ZqOVQuyHSGLeg5V7umc5O1m4FgFKg==}

  '@comunica/actor-query-parse-sparql@5.4.0':
    resolution: {integrity: sha512-IzShni1Orjigs2N3pK9EgxOXYE1epTZPFp/ftW23rzd6Tnml0ga0JP2ZFjfRHBKjLtHm8VZziSDhFKcQOUnQ1w==}

  '@comunica/actor-query-process-explain-logical@4.5.0':
    resolution: {integrity: sha512-K27GBFBzK0m/ipgmas+l+OiqgoJ5LcTmJrdIFpkZQIXiYgHhlY9uFePjsjUL9liu+VZryJ5/0qGf+6fQkM0m3w==}

  '@comunica/actor-query-process-explain-logical@5.4.0':
    resolution: {integrity: sha512-/gfFQyoi7s1aOuiPaDdBeZPOsszJRrlfwW0s2ADkcy4WcP9iVCmdo51CsSaQUCuSQwoI4eVmkF5m9d/CKOVwHw==}

  '@comunica/actor-query-process-explain-parsed@4.5.0':
    resolution: {integrity: sha512-DN7kDINTtONVYoehMcz8f5QmNkYvg7C2NnjkcrDM4SUgOzPWps75o301HtjOmj8IwKAo9APUOjOIVO1K3BiPvg==}

  '@comunica/actor-query-process-explain-parsed@5.4.0':
    resolution: {integrity: sha512-3D9OZjx0LL8F4wm3wvvxyg3TG6GCnwFJPaucLzzfDbeRUru5A5GQH+kYEJGPiZO2yI+/ZdV0K6eYnINv9YkNyA==}

  '@comunica/actor-query-process-explain-physical@4.5.0':
    resolution: {integrity: sha512-+wdQrBgg1a4josJbYQc2SluqX2BTZC0zvQ/HXouIsEiGv4G6ribpVmnxXUQ7Io6gdTRfqohmoxQatm3A+eJSWQ==}

  '@comunica/actor-query-process-explain-physical@5.4.0':
    resolution: {integrity: sha512-XBdgRSsbcBSBwVH4L/0dJbegUpM0o9kk5JpguEYOfuc9Ie5XMLr5o1eo1OqxAZZPDwSrvOA7LY4mwuJHoJOJEg==}

  '@comunica/actor-query-process-explain-query@5.4.0':
    resolution: {integrity: sha512-xmJrHmy8Q3c1jlVFDIWFxCBuv7QAFblcKkoaDUM9MC76f0Y3Xv45tLtERmOCCXNTNgKyhw7z1AU5WFW031rs8A==}

  '@comunica/actor-query-process-sequential@4.5.0':
    resolution: {integrity: sha512-3MlrVQfY7iz0V17jnlZzeJLav1AtawnXZTEK3Jvsnl7lQrzYJ0rEvvGCeAJ6LCrhHmE9cMI0KtghQnKO1zxuDg==}

  '@comunica/actor-query-process-sequential@5.4.0':
    resolution: {integrity: sha512-eEVgADIBMK3FTBV9hOJfRwmQbUK7YlK1H5qnkcUoA+gRECptXK70dJYEUTuvxLt7764HZ95FDLlfJzU/N3eyqQ==}

  '@comunica/actor-query-result-serialize-json@4.5.0':
    resolution: {integrity: sha512-96wFPpRM+kWUw3cIu+j8LtWxTQcUYDuNPvgnXwi+b9HGJzhNA6VFdLG37S/gbXDkg0yQsSU+06JGGYAm/WcM+Q==}

  '@comunica/actor-query-result-serialize-json@5.4.0':
    resolution: {integrity: sha512-SS5xivXhU/kXUqsS/dISKRHKPgaUADs8SW+D142p+XwUb9LFplceTEtuzUjEUx2DJxU3lZ7E9rdDwYPj1mxGQw==}

  '@comunica/actor-query-result-serialize-rdf@4.5.0':
    resolution: {integrity: sha512-vGALjgZFg/m2F5lsJj3BgQ6HTFECpybtuTCnTqm6mBgVkdtZrqAouwyoxtk9Y8wge4fdW0PA9YZx/03gvX7dDw==}

  '@comunica/actor-query-result-serialize-rdf@5.4.0':
    resolution: {integrity: sha512-DFwKBs6ZhXg8e2OfQojxVmDFk8DQKoDh560yxAdTimPZRnJHRmz8dGPsdDh04wPXrC61unuIwhTi3d0Q0yKa9g==}

  '@comunica/actor-query-result-serialize-simple@4.5.0':
    resolution: {integrity: sha512-u4QpJJb0LY+weDqWdK1iIEb5OTPOLdA091su2yViXoYjkh2g9Wq+YIqCoA6H/D6hGYQMZ/OEIT95xq3P+ARmNw==}

  '@comunica/actor-query-result-serialize-simple@5.4.0':
    resolution: {integrity: sha512-10phvtDGdMLmdd2Wh2dn7H7hjGPFHZk7mdUPjhbgDNFqqfC436qYAu865OEoaDec3qw8WIVfFEdhd9wibexYkw==}

  '@comunica/actor-query-result-serialize-sparql-csv@4.5.0':
    resolution: {integrity: sha512-jzc/v6oFxwzL5dKeMWHTnIkFRmmL7Go+9yMqRde9LoBwY2J0VV28ThbNZi1xDmEapnAC+LgkHXqOHMZLyA3SAQ==}

  '@comunica/actor-query-result-serialize-sparql-csv@5.4.0':
    resolution: {integrity: sha512-cirlBDu+5t85NnQc6QZWFqFZTeAJDuB3VackKT9/DSXse13SXtm3vCS5voNwvW2Nfuu/Plio6tPBT3QQuXanlA==}

  '@comunica/actor-query-result-serialize-sparql-json@4.5.0':
    resolution: {integrity: sha512-oirUBOL7tWsSQmJHF1MpSBNfNbm2phKTCLA/x8BeL2kJQnpHHQFtVlEXEk2IXEbFYzt0gfQPG+nFdTR3r5GMgA==}

  '@comunica/actor-query-result-serialize-sparql-json@5.4.0':
    resolution: {integrity: sha512-FfcaN/G93KjMP0zm5EBKrzQrWF75eBICtHLWkQtXUHFvMd4c1mZH+7/uepCzCpCQmESmutjuJu1yysUjz+Cyhg==}

  '@comunica/actor-query-result-serialize-sparql-tsv@4.5.0':
    resolution: {integrity: sha512-B5hMN/eFuSjIIIJRQu7JDLMb1M5cnUFTJi2nQRfhAXaIIKdrI0bGdbNCy9E/jV7cRZatc/2HtbJzw0S8MHs7kQ==}

  '@comunica/actor-query-result-serialize-sparql-tsv@5.4.0':
    resolution: {integrity: sha512-i/3cRWdDKTDgYZ8dvrOWAdzfDzMRSPHeNWCRxOaVaCbIPZYGSgHWVmsKA2g9SCzPhzEwBc9cqz/jAhvgS8Q72g==}

  '@comunica/actor-query-result-serialize-sparql-xml@4.5.0':
    resolution: {integrity: sha512-GjudXtfxPD6lbbLWE1CE0imrI6oK6s0tGO7SAvcm0lAc9IDpPShZd1kbIm6uB/Wv4dx6Jf6cEFosZF4pgULXhw==}

  '@comunica/actor-query-result-serialize-sparql-xml@5.4.0':
    resolution: {integrity: sha512-9QzevOSnFvwRKFFgD/nPo/EH/rEnYIkgI/EDhP6ocE+7WCkd6F8b7Cox2i0SZJcw9NoSgMM7mNR0bQQBIKXEwA==}

  '@comunica/actor-query-result-serialize-stats@4.5.0':
    resolution: {integrity: sha512-owY6YZ+k/mq/UCGmrgWuQbNDR9kKzUPb4rkp0jlzBeGTmYEhCJNFCMrdKyGMLoonlSdP+lfNWKMEEnPZfrBQEg==}

  '@comunica/actor-query-result-serialize-stats@5.4.0':
    resolution: {integrity: sha512-g/nupm2o3sel3ZEQeS7aV2Ngb7LJr6CxKl9Zxj7OLiwZAOYLSsf7gxf4S8BfMBD1cpZA7+nUx1EomlRp34NU5g==}

  '@comunica/actor-query-result-serialize-table@4.5.0':
    resolution: {integrity: sha512-HFKYQdytI3UziHMj+qNV82tGj+CY3ZwLvFgymMEPMRvOC2vpc70uO9E5Cn4rAAUgsE6QZkFcv7UOio207E0Oew==}

  '@comunica/actor-query-result-serialize-table@5.4.0':
    resolution: {integrity: sha512-b5YfOw4nsrYo4DRCpl1zHRUoR/4DBAc4NugR5hToLhaoma5kMiH7tTxFFM1AbOG7PPrMoK9OUE/eoQyOfGGdBw==}

  '@comunica/actor-query-result-serialize-tree@4.5.0':
    resolution: {integrity: sha512-Rl2QzL2oJ51Rumk0VNgRroCZsaBCa5bHK16HZAq70+cJ0G3vignpt9s+AJ/wzVZP/xnsHLDVWbQB5pbCL2eWgA==}

  '@comunica/actor-query-result-serialize-tree@5.4.0':
    resolution: {integrity: sha512-7GDUAVKp8Lh3p9+db3+6fnXjusql93BLj3ASXLs9Q2VfC+0vYqtTdZTKNbbXhdhfLa0zFaQF2pwtIuqB0TkKyA==}

  '@comunica/actor-query-serialize-sparql@5.4.0':
    resolution: {integrity: sha512-t7LDhaVxzLYfUdZj7cRzBFbrcSRj5yN5y3ObfMev75K7Js5A7Rw+YMklSzOA3IUpj0PQrizEXqVNrpwtLXkFWQ==}

  '@comunica/actor-query-source-identify-hypermedia-none@4.5.0':
    resolution: {integrity: sha512-n9rwWooPupAQmveWGLwq63enLW2CI8i2LNGSvyIpuA1qSAFO2L5rJheUH6HsTZhcemL7TY+2exCwVk9M1QfzCw==}

  '@comunica/actor-query-source-identify-hypermedia-qpf@4.5.0':
    resolution: {integrity: sha512-ozpDbGvwDqY+yhVYBDYmpZfCbpwNnozmJrPnuDhtDQb1f+78yzWBFwDwQoWfXtAM3m1EcaUq6r7WJRRJft2gYg==}

  '@comunica/actor-query-source-identify-hypermedia-sparql@4.5.0':
    resolution: {integrity: sha512-u2QhEzfZJ/RXuqjJHnTxxYuC1vcRIMRchSzAc7ny8t/blLHJAmseD4R9/J6GIBirGfION6zX9z505zUh9Jkgmg==}

  '@comunica/actor-query-source-identify-hypermedia-sparql@5.4.0':
    resolution: {integrity: sha512-2zVWAXZBVJjROGc9OuFXdoGJMl3zdh48KkPgxdaIKkex9FTen1emWdR0G7NH+9uJ2jmLsMF89/4TTGP4KBNkFg==}

  '@comunica/actor-query-source-identify-hypermedia@4.5.0':
    resolution: {integrity: sha512-M+T6wJ5XuQaYvxTzPMN6gnT/AEhJPF+SDIb0XomiJBRM5KtYNvURYF7HYlxRlW2UMM13SLXAoEYiOJU1cn7itA==}

  '@comunica/actor-query-source-identify-hypermedia@5.4.0':
    resolution: {integrity: sha512-qD+COAw9z83qfFoxj5Cres+nUmMAUn90XdtzAXi3MbSuDTUh5pfaKyixMVuWrGor73pPWf2xy9MJSJ+08TIP3g==}

  '@comunica/actor-query-source-identify-rdfjs@4.5.0':
    resolution: {integrity: sha512-OODcg3Sz0TAkClTlhHout6hAgikbtm/19rycJeOo6QbsM2dUohnKrk5pXNvlTfCqIj2qsvqcnD5YTuIRjYhYiQ==}

  '@comunica/actor-query-source-identify-rdfjs@5.4.0':
    resolution: {integrity: sha512-17cQ4yfEBduJNlKNxt5YObOF71GYayZOnjjzLPoU+44fihC1jhxRDr+/E52L1eu6obE3GPqysiQNmihd8ueOoQ==}

  '@comunica/actor-query-source-identify-serialized@4.5.0':
    resolution: {integrity: sha512-qz+Tzjy6qMAo9Xnbf8fjnkHrZ+M/UyLZW0rlN3uH8OCJSZ+ytSHrXq/QXAMEcOxp5CmJDdTiyRKPL66vaP9tiQ==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@4.5.0':
    resolution: {integrity: sha512-Tk4AxcP0BdC9e5LJQqcCx1IvrVeeIbRYlin6u//s70MG4QZesFdFl3kNRPWo7PK2M40XT2yO3j5tSNrkj4TpxQ==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@5.4.0':
    resolution: {integrity: sha512-orrMAK5/aVhfULEBAi0FN/JcLNjtKG9Z5i/TIAAf4Gb0fVU39TOSkGGKwci8DRwA4eILDysNZdeuiwrssorVdQ==}

  '@comunica/actor-rdf-join-entries-sort-selectivity@4.5.0':
    resolution: {integrity: sha512-HLeZvjNuwg3iGmF5CC2qF0diOXT7+nVNPoyIUOiCKbY835280SCl6vNidR3p2PXKaJLzIh0UY4X5rdOukiUnUA==}

  '@comunica/actor-rdf-join-entries-sort-selectivity@5.4.0':
    resolution: {integrity: sha512-H1huctIvkJzQa9N6sokP/2mOy/qXGz4313hcvxXOCgPr1De4Ws8zxzO1y3zPZGe4n3muA63e3WQXnRcP/67K/Q==}

  '@comunica/actor-rdf-join-inner-hash@4.5.0':
    resolution: {integrity: sha512-goMj2HrfZp2rP30F+Ea/n8E8qYbhPHv+qG335RAX1NB1/QuIzhhKf5BP5fYVfEu55lhFAy2WpNn/eDYfXEj2Lw==}

  '@comunica/actor-rdf-join-inner-hash@5.4.0':
    resolution: {integrity: sha512-ju1jgWAWcw0zoYtTtsTdBhluFLbHJmURnUt1U6kpCLS7qi5e8zrrXZ+apKsZzZoJz76D3EUlWawQW4XzaYBsAg==}

  '@comunica/actor-rdf-join-inner-multi-bind-source@4.5.0':
    resolution: {integrity: sha512-pnd/r9YW21yxxmJIq8GEz3AB6Qrmvxj9zh04xOw8407Kicxf9iZ2jFm1z5rtrE3fVX4gh206wwKNo5dopOp9Qw==}

  '@comunica/actor-rdf-join-inner-multi-bind-source@5.4.0':
    resolution: {integrity: sha512-CmG/iz17383+1tlZhOapMppooy6+UXgvjjY6R2ppuS5DODZV/BCa4xbxM24umGY8PgCUcSuinom2o0qhtQXkdA==}

  '@comunica/actor-rdf-join-inner-multi-bind@4.5.0':
    resolution: {integrity: sha512-jCJyQ0E8G589V5Is3fK6W4LpPwKdOv3jC7MtAPdbRzq57l9aY7kYc0n0U4lC7mGSjyPMAcvCQJCE8MMqYyFmeQ==}

  '@comunica/actor-rdf-join-inner-multi-bind@5.4.0':
    resolution: {integrity: sha512-Uu821D0Atj5Le/65WLz40t9a+dR90ODCizpGAp1InpRSUxbyZfW/O9pnKsYMFgxuQDa14UzWh/inlw3OGc1Bag==}

  '@comunica/actor-rdf-join-inner-multi-empty@4.5.0':
    resolution: {integrity: sha512-f9FDa00yqmxIn9n0YSc+JxyJGHR/TKQTlkc4A/lkBbHauD+o0LoryGIm/88mK4ZEDG0ebz2s1znmspCEyhol6Q==}

  '@comunica/actor-rdf-join-inner-multi-empty@5.4.0':
    resolution: {integrity: sha512-UizcAg/A2eyTbz2N+it2OcWA93VCfaQK7TeusgveuQqGxY4X75H7kj+wgb2AbQ8/5Uy/TPRTdXdunuVw3sloBA==}

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@4.5.0':
    resolution: {integrity: sha512-i04prUsnBsdgPvL847NeZihXiE5Pn5mdcYO4i/LDsPoOoD2vcodm2WvfVl8bFI69FJIIyuf/VlfQOFKNp+9JbA==}

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@5.4.0':
    resolution: {integrity: sha512-X0lryA+dpwFO+mIgDkHP6b7+VVKbVvXSxhBYlIbhlI1H/ed0EjQoYj2hmhe/vD/WNFtOuxPO9wjFF++z27q8Xg==}

  '@comunica/actor-rdf-join-inner-multi-smallest@4.5.0':
    resolution: {integrity: sha512-X9cVWpImkX7ovYxaRMS5w/Y6z7izvAvglcl6Rn4qnL/u3tsgFEcvVb+nMkGjH3+Dk5yef+oThCvVhc5nb7t9mw==}

  '@comunica/actor-rdf-join-inner-multi-smallest@5.4.0':
    resolution: {integrity: sha512-nY0i6cAEIvqexXL4wUttZTT9kk65MVkofHLLkOUpLX+X857HL55/207kDSKAuXBSj4JTh/Ud1nna0/jIL7cWqA==}

  '@comunica/actor-rdf-join-inner-nestedloop@4.5.0':
    resolution: {integrity: sha512-+u8peRhrLHmTSyMHkKN4Ky0OmUAVteu9WDHagtflNChhGL1OGMZuO1tw+hu8YCrK0/fWCd3ujgr9i5u4Y49iog==}

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    resolution: {integrity: sha512-R7K8dMknlXdRUFZN4E5bdZF1dGKpzI7pDjuDOypMI1wd9ugC68dKV3gZS+owy+Eby668jVX+dEqPS0UUe26R6Q==}

  '@comunica/actor-rdf-join-inner-none@4.5.0':
    resolution: {integrity: sha512-PSOkwq2NMvDL6ikcDuPEa1Rp2aqFlmgvAzUk8OhiCDI0kEqlUzWxskrqQIjVneK8PmJiV3CaA+QkfDp/V48h0w==}

  '@comunica/actor-rdf-join-inner-none@5.4.0':
    resolution: {integrity: sha512-ko59VJOkXQBnbvnrOBE/pRAIhA+3BaWXkGou5TsvadmM4snZ78nH5xCgcfCAXYQFX3/ldP3vvso8oXOwnWRxtQ==}

  '@comunica/actor-rdf-join-inner-single@4.5.0':
    resolution: {integrity: sha512-XCSO3ULvMMfpmPduzj06oInkvUyTk/n0/p7ovhC/A/0zUJc6Ml9dPrwJZdCiHWF7zjqd74mDrRmu23ouDmuwow==}

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    resolution: {integrity: sha512-1vVc+T8WK1zqofB6DV9Fvw9a78GbQIBCG7Ed6CD5I3V8ZIczFce2gObSH5UJpPkXEU8XxR+7sGa0xEK13M7BPA==}

  '@comunica/actor-rdf-join-inner-symmetrichash@4.5.0':
    resolution: {integrity: sha512-TgOoAG/Z7+tgR/vLvym7v3udcIqcD90+w5ttQ+hTa7dfHw/NNhAUALmK6ZMa6uJ6RWeNUu2JZSDDaLFkPDeqDg==}

  '@comunica/actor-rdf-join-inner-symmetrichash@5.4.0':
    resolution: {integrity: sha512-+6DDO/HoamYKQlW0BPubvBrStEynfVuTkV4ItkkJwv1bWPFwcDSGos0p3pl6SwzmtI3gp0s7aieOVXaLEfZqdg==}

  '@comunica/actor-rdf-join-minus-hash@4.5.0':
    resolution: {integrity: sha512-3smcJln7Tr+wNEiRuL4KPO+FodMhqQeIaEdnEcs+gzU6JAE9zlPtJDqlTn2pwmUfUYg4xXcScIQJHJoBuf516A==}

  '@comunica/actor-rdf-join-minus-hash@5.4.0':
    resolution: {integrity: sha512-kEYSh72Yw919SmeaWwloNX84rUsnBQdyvPtEZl7cnKFt/rqUyWq2QBCPDOgCFlZp4dAWj/Ep0zvdpOpriBfH+w==}

  '@comunica/actor-rdf-join-optional-bind@4.5.0':
    resolution: {integrity: sha512-R0XBCZXv3bL0712FIwqZ+2U+P+k9YGgQFLHI2/PtW9sJWi/s79JSYnwnACfEEfMwIdkPHwK0NIuNmnw3BTT+1w==}

  '@comunica/actor-rdf-join-optional-bind@5.4.0':
    resolution: {integrity: sha512-LuWwBytgmEGQWvjDt8BRrXGYSb7xCCaxDEXJKRoJvW6bSGv62Hu2XyWCk2G/PRv4VGi83JaDIpb0cd+vEheiKw==}

  '@comunica/actor-rdf-join-optional-hash@4.5.0':
    resolution: {integrity: sha512-ogSoBp2OJGZFlUyu5XnggNKBhhQoYBivf4Avvphnm4xZ+4IQmLfwBuzEXhPTZN5Yyfu7L0hQK6Kykk1YuAZo0w==}

  '@comunica/actor-rdf-join-optional-hash@5.4.0':
    resolution: {integrity: sha512-p1fDO/XKqcs1GAVuOPgxKhoRLpLwE97ZJ3t1hRBK8N4C31j8oxa31ZV2q1IfQzpeHfX/yYzowSh8tmgZoI1qEw==}

  '@comunica/actor-rdf-join-optional-nestedloop@4.5.0':
    resolution: {integrity: sha512-szhKIYdV7r6Sv1+q7WW7831O33dO7yYlgbsTDwPir5hgLYHRprrjDFKhPbyA361waWiR7JLrUfdJaXt6FbSIYg==}

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    resolution: {integrity: sha512-Urfxrgzw10dHCvQ8TCj5aUpSxBvqGMnGkDflSJGzkxSaCqB1PuMa/yyXAswUP2yy5JG+ZvpVZHkS3Z3K99v/gA==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@4.5.0':
    resolution: {integrity: sha512-98plhmPvrnYPXQa5PES6sAeNFB+qrGiZg1bUvAM5Jtg5jQ9BfwH+Bf02yIVAfyACjaLaTNGoOP/qHzb6HrUQdg==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    resolution: {integrity: sha512-rvaN1hWDv9TgtgXmARigGPPSJB2Y5wZJna9ggRAMRP0loCaBdVvPyLtemxGNZMYkxZ4wm9xQIB0fGnw1dBnUjg==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@4.5.0':
    resolution: {integrity: sha512-fHQAs1dqOGwWrSAyCLMGMU3M1GKbjjvcyKS9cYwN47OiT2rEsbBZ1sGWOcpNgxJa4T59lvO4RlfDuuMpmcYLSQ==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    resolution: {integrity: sha512-3eoNe6RWD76SRU8aJXseOvrsCE2KyoLQG01BFs94CmvN8vUxd2qPmYpukNrGadNNhBmpKDH/ReYuNGpLG4RnpQ==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@4.5.0':
    resolution: {integrity: sha512-V3Gci3XEN4gO6w+dSHt9QnzaO1+lhytmYxoHIkkwVcjh4X5WYxM82D2fjFf4dW9xF0Yej009ps8RpuX54YRseQ==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    resolution: {integrity: sha512-E8IecWYvj98+00Icdc2gC6mDvDtg8SVAqGzeqgokv5c0slvIAfdZbGc2+y/mKPppbBXmGo3Ou9yrOsTE1Ms2/Q==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@4.5.0':
    resolution: {integrity: sha512-Br5hlNujsRFCHJ0g48oW8xBBQvDDT5lNaCuY0ky/sIv/ULk5aT5J/jBIvc5aeIXpA37D3KrvfenXz3ScqvTHSA==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    resolution: {integrity: sha512-TXqiok/Mb/pMt9j7iIAN6SpSHoZg3tV+mA6tdkb0SJYRhnWu29hxdG57LuS7KDWlBDV+cI3mR+x+1QhppYGQ8Q==}

  '@comunica/actor-rdf-metadata-all@4.5.0':
    resolution: {integrity: sha512-oyiXV/D8xv/MLv+QaCKzmO+y7hDx77RlIJm4CeSnn+306oG5PT5fH2CiAPdUDfJsnDaWuoE8jfIEfkh+VLvJEg==}

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@4.5.0':
    resolution: {integrity: sha512-KoakRRd2zCnVd3cmwRIZMvCWi1Y5rzCZ7jhSDNE1swhi3+aaItAtZZ5Z0FjprUtTASRjBv5eZryMYnCgl6Z44A==}

  '@comunica/actor-rdf-metadata-extract-hydra-controls@4.5.0':
    resolution: {integrity: sha512-9vgcNp+MObeWRXpeHYahBURNJ737fV5ISha1d9QGnTfeSnYEfdI/09OuvVe1PtPrh0l5JXam2RD+dV8CeliDcQ==}

  '@comunica/actor-rdf-metadata-extract-hydra-count@4.5.0':
    resolution: {integrity: sha512-OJ5vmD+eWYzi5K2QOcqmSpHeeKxW3ZFWCeQXCNDxg0rwMK4FgaSiAYiqyFv9A/D78kMER86DAw2rHKSKE1qPfA==}

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@4.5.0':
    resolution: {integrity: sha512-2dY9vgciVAwhRWeSQRHcvh8RbwryWi7gPpaVp/ldAl06FbEpAf73AFZk1rbkwQBRWfAJ4GBbu1frZKJwYx/mtw==}

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@4.5.0':
    resolution: {integrity: sha512-N+tOuoi7KwJfDbwG1ytpy7QWwqJ4dTSQNfp+Iqr5i90bIqoN+JSRKzb/9ir0e952FSoKKs2kMyxK5eyWuGp33Q==}

  '@comunica/actor-rdf-metadata-extract-post-accepted@4.5.0':
    resolution: {integrity: sha512-nd0B0l94biSMs2grwBf7/M1FG1K6/lQAD9BhSVD8vsW2sfegrVHzM3lLdS5SxEmElPhBqL5LBQ3iFjqAcWkXiQ==}

  '@comunica/actor-rdf-metadata-extract-put-accepted@4.5.0':
    resolution: {integrity: sha512-x6RIoA4AtdcmP1ZpH/5XJ11M0/ybQ7JQJRihEn2UZoJhfsUNZpSjR6St6lnNAu2i1g6tn0V3K0OLV1ZRYt7/AA==}

  '@comunica/actor-rdf-metadata-extract-request-time@4.5.0':
    resolution: {integrity: sha512-8it6RD/SOAUq1TnWLvb14q4PhiZqbttv9KkW0sJbLjrz1SUFWyjFjcwANkTyYtfbkRS6WMontb4yYEt47N/FGA==}

  '@comunica/actor-rdf-metadata-extract-sparql-service@4.5.0':
    resolution: {integrity: sha512-keKuZuWz8sEq24fXtPKdLUwURvcy8bURWvzVAv15UADJ42zp/2LJGFFlxHqZTLDCIDuKtEdF/KqKNRWHcxhw0Q==}

  '@comunica/actor-rdf-metadata-extract-void@4.5.0':
    resolution: {integrity: sha512-QtUPpKmcumXRBKRG/SWz6o5iHTuCF7n6gk8+VzXw07CU5IWnxaFUkes7fP3KYdpzaGHBE2RAINWWAKEIPoZ5Qw==}

  '@comunica/actor-rdf-metadata-primary-topic@4.5.0':
    resolution: {integrity: sha512-9hGpca62ic7n9lvvO/WgTM9zZfUVxgQmHtVcN1sXXpwNrJWNO69zNMxv1+xaoNb1aIHwmRoFdJcoAcp8QFShMA==}

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    resolution: {integrity: sha512-wxoXLS0nxV4ZqJEsx+zdZLjkRxZPFo+bXt+0fVEuDdBwL5WaJ6WPEL3fqbiH3QuaTu08k9klnsg2L1ncCeHhGg==}

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    resolution: {integrity: sha512-o39tqHXAvKHnsa82Zm5FIbDRj+CSN46Nxj19TBSpCIsRlv5wJ9NpD6yxd7nGr1ovS5/5Ky7vDSdLcJ0MnJaNSQ==}

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    resolution: {integrity: sha512-eobWYbV4w7o/NK+6GMVkcaoGEQbTq2RmDDN63J1I/U0sTSQX0qvtLr0L4buOzGliIUttBbpsYfOc5YtJX6PP0g==}

  '@comunica/actor-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-43PrAVCdHLcbJtPqZOVB9/4Zm5EDwIZrzUJhFPx7y30lzda1LmchL5aPrn5OPyrP3/AxK6U0Y9ISDZOBguOAEw==}

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    resolution: {integrity: sha512-QuYhMRNH7oc2RjpDCUWNoZiEkwgOGgQvT+GnCZz2pd2kHuTcH3iBo5FvDTLornSVO0RVchcpWGItN9zA2dCNoQ==}

  '@comunica/actor-rdf-parse-n3@4.5.0':
    resolution: {integrity: sha512-rERwWLr+fiFWuzWJe5Zoh0JvlaZn9DkvFGRl/5DntnDuwI91/U/p/atXBKfz/abpPAUs4hRGj5gkqmfdZg/bBQ==}

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    resolution: {integrity: sha512-KDmXZ7w++eMO1HXaKwbkx6o5wKTtSMTCdhMGb/ewHinw4XVwesAy9nu/C5CAhi8LpCjdAxa7kf5POejBXUWd3Q==}

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    resolution: {integrity: sha512-YFYn9ml/eCfZhBTYeaYJ0Qk6HerBi0H4acZYppcMKdh/GPJklzW9LOLlEfEzYstrqwPIKZzqgoBg5yvVgbmXpA==}

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    resolution: {integrity: sha512-1uQuq3xsokT0wWf9O6d+SyuNEvGX+bgSSGBCQF9YDjc2RygiZATUdThDmh4VDUYJzUCxHb3YM1XyJ+U2Si6xpA==}

  '@comunica/actor-rdf-resolve-hypermedia-links-next@4.5.0':
    resolution: {integrity: sha512-2tVJdEmBHkw7AswMdHt1uXgPS02ov03Ryk7cjLkdvsKIx/ZjuCTjtTuWe0BZtWgh77hTUhfebh8mT+IP1sYsdQ==}

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@4.5.0':
    resolution: {integrity: sha512-Zh+FoR01AxxcLwVAv0F22ZyCLzmu2T5hgVjH4qftm5fWjpuES8ZUbw2ew28U/b0IbGTUtQ+fMkXw/M4j1FY+2Q==}

  '@comunica/actor-rdf-serialize-jsonld@4.5.0':
    resolution: {integrity: sha512-mHGiQ6roZaDNvhzlaSSXMPoLZpQypHY/+QLc8veR9lMWfsyo/BYBbhtVlVRU9r8rRe4EfSidAwxtfYhyiSzxuQ==}

  '@comunica/actor-rdf-serialize-jsonld@5.4.0':
    resolution: {integrity: sha512-+yc8tbwz9sJKBu0bg1f5fimqxXpZwYL1P8doobo0hu6kmkRvSa+De62o/FGWNYnreUU9hy/9YkLd42QZPWuGCg==}

  '@comunica/actor-rdf-serialize-n3@4.5.0':
    resolution: {integrity: sha512-VdhSUe9Ph5CdxuEILyKRtjeNGO5RcwpID/5zIItXJfiZeaeyBepIOAyFNzbk+M0tfMCtFOZKmSGFqGATZY2Dew==}

  '@comunica/actor-rdf-serialize-n3@5.4.0':
    resolution: {integrity: sha512-CB0yvtfZQLhcLXX6+5T2Ho7ErGKMSzgvQd8tS+JMSQytE9SQb4UMgxyYPPIdAXi0oi42Afrj/CPkvCjo3B0PlQ==}

  '@comunica/actor-rdf-serialize-shaclc@4.5.0':
    resolution: {integrity: sha512-XC1YhgwXq9tEF9wPNZZOMtPo6oaQUlZnj3tPSRVHpi84bUveRcIJsaNmLUeudqMKTW6cwarAnDrwqtonaBJVsA==}

  '@comunica/actor-rdf-serialize-shaclc@5.4.0':
    resolution: {integrity: sha512-lWM1rsTW3FIrtsyggMYSWfU20vdAKZX3tx1fmxbELihV7eJ50hejoCyHGaKBhOP2cLu8KlyQIZwvijK4svl1dA==}

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@4.5.0':
    resolution: {integrity: sha512-erYAcCygn+rcw9N7F0eRgh2lNIZCLE4mOZPlA1O4Qxic6XksZZMS3Ra974i3QD5JETVeOHqaGE0nbgmcL4oi5g==}

  '@comunica/actor-rdf-update-hypermedia-put-ldp@4.5.0':
    resolution: {integrity: sha512-HOrfuo7aiM6zW2q6JTCVyvwVH8Zc5RWapgcepPLrpx+3seGNjlfQGCHKS7LLO4u9mMa6WHtTZUVOmlow2dFZWA==}

  '@comunica/actor-rdf-update-hypermedia-sparql@4.5.0':
    resolution: {integrity: sha512-H5tdEP6LK4YYohNP8PT5kDGiNMVFZ+2EMiPSGk4Rv2FQiy6+OobJ8BvIQh8e6rOUEHp+bmMBihRqiz44W8QIbQ==}

  '@comunica/actor-rdf-update-quads-hypermedia@4.5.0':
    resolution: {integrity: sha512-Uo/HnTsxr0Ut7jL6phtdkBY6Xc1EYYO2zckdED3Ict7YFlTypyP3hr//GdBJdffNQhy9yzPFqRspMZ1IVy32JQ==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@4.5.0':
    resolution: {integrity: sha512-PsV7Fdm/y0jLfSsByUpU0GkbRIV4d73q7d6Ytl5iWQLwvfYiJ8KE6qQyN0tOvcYO9cCwhMCYusEoy6kep6Ml4A==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@5.4.0':
    resolution: {integrity: sha512-C7N+PhEFFJnuGcysA7071r9Rjm/uV8EEOQqH8YWbQETR8H5XiPPMp1+NEeZ2oP8fAjo6DxpExs2iiskW78aDPQ==}

  '@comunica/actor-term-comparator-factory-expression-evaluator@4.5.0':
    resolution: {integrity: sha512-sI46VJ80mfgwTDBhSuzPfIzNABOc10du4rE3NPVl9ysXU+mlfy71B1tkOq25wkGc/bKqo3etNURJz790qCD+4w==}

  '@comunica/actor-term-comparator-factory-expression-evaluator@5.4.0':
    resolution: {integrity: sha512-n14tnlKAkP0TmAbuWrfwjeD7V9MZwzIIOZN64mxJN5unDgdSAd5572khrs1C1CHkVsvJtDdFB+b6wSpApSD85g==}

  '@comunica/bus-bindings-aggregator-factory@4.5.0':
    resolution: {integrity: sha512-gI8UIgEJwYriQmalmMcA1q5g9cu7EzXLuJELiJZMm03msAoVB+RcZmbRBlYnVfRw/uTShl7IV8k27Hl05AjpCQ==}

  '@comunica/bus-bindings-aggregator-factory@5.4.0':
    resolution: {integrity: sha512-YdWNuoLzw1i5NmVhJjepauygbqmvMvisN+vrkQEtT8aLz+YUq4ygfOjs2tApBoA0vFwjaoBYTIW/GmZ404SDFQ==}

  '@comunica/bus-context-preprocess@4.5.0':
    resolution: {integrity: sha512-PE2aSmzcQsDuIUJGt0Ko6yD8YithHy6XwXKeS8OHaQeI93S+V6DZKaaCE+gCNcDBi8jZ4P4cislay/+8V1ZIPg==}

  '@comunica/bus-context-preprocess@5.4.0':
    resolution: {integrity: sha512-lTe4obxZaKDOg/tjWSp2AMX51ESW1X/o1598UNHe8uzwmh2uWjy7HCDUAq4p23m6eHqGwWUvmH2Z6NMtn+4drA==}

  '@comunica/bus-dereference-rdf@4.5.0':
    resolution: {integrity: sha512-z9NQ7zOoNQH7XoiZEHkMl4Y6fYLkinP+KQgGGSTm2ylhAHnId7qf+UVZhbe1+jmX50YhNOPc3ZT1LOm1YdSnzw==}

  '@comunica/bus-dereference@4.5.0':
    resolution: {integrity: sha512-aaiPxZMS/KlkLbQErOtGRMtirVGWYVEmQiFtlKkak2w+584rHTS33m0YD21r6iuQ9RIleRIAb8kAsPa6zDgAnA==}

  '@comunica/bus-expression-evaluator-factory@4.5.0':
    resolution: {integrity: sha512-QaeEiiXq75fV6+P3DnTKJkrV5p9yv1PqmsSPJ3h66DUManXrQEh9ATnJAwEBoUJlHE4Sy2aqho6Whate1W/orA==}

  '@comunica/bus-expression-evaluator-factory@5.4.0':
    resolution: {integrity: sha512-IU9BKTBYGpL3Pi9wjztcY5a7Irs0yH5Xds3xUmzqNPlHaKM7TrxeKTN8WOOpayIQslw+6+v+GTZJNBh3HnE7Rw==}

  '@comunica/bus-function-factory@4.5.0':
    resolution: {integrity: sha512-C/D9hzDWAv0GNDYV547rZrVAvkR7pc5CBeE3f3VOHW1aEBc3cvRFSf6FkrweqtxvywK3gI2V+3OPr4kwmRAGXg==}

  '@comunica/bus-function-factory@5.4.0':
    resolution: {integrity: sha512-8vamBTuthRHkdJsRNGQKbQjtcoonglo0Cytn39FSl0jPvElmD+VaJX7depUK4WdUtEew1NaQI+FGTLJJUZIMVw==}

  '@comunica/bus-hash-bindings@4.5.0':
    resolution: {integrity: sha512-SV1B83AD1ULprq9Xj/DAConubdOkH7ZYWF5MePolYTE1Wx7BMZv1giGVvR56/tA3/37NZzvffZPfqUc6C8Ip0A==}

  '@comunica/bus-hash-bindings@5.4.0':
    resolution: {integrity: sha512-ebUmrdXgFDeQq8BrDTlOgAE1YXCA2T9CPuPBbUwKrovIe7rEobPT3gZVOKNKrGFYgW0ICWNvoJhTuONWqkQNwA==}

  '@comunica/bus-hash-quads@4.5.0':
    resolution: {integrity: sha512-733+aHqi+hnlOY6bKAvy27Py54/IvOeGtehr6De8g6ZswP5UatiL4GURQk+acBK4aYSw9RzeyQhCu/LxO0q//g==}

  '@comunica/bus-hash-quads@5.4.0':
    resolution: {integrity: sha512-Yx5s65taRA7YYnCnmBe1B7vDkzuWkcQMEJbTRBhj1VcwiJdPdOQ3GHqyQOsITUb1IHtjKqEnd3Bm6S8H2oO2og==}

  '@comunica/bus-http-invalidate@4.5.0':
    resolution: {integrity: sha512-s6BJuWjN4enAqWMk07jVVxCaib9KlMTo/XW+ySM+RAa6KUmiy01ucNcvxaqjrFMdLTAoxl6R+4/XZdTOyH4bJQ==}

  '@comunica/bus-http-invalidate@5.4.0':
    resolution: {integrity: sha512-hVggjKj/sTD+8TUq/nuPnYjTA4xd+dZz9DX4Y5LqH5yxuJstWW4zBx+Rh+QSBD7xNPaug+JlDDMYAnqegPMbbA==}

  '@comunica/bus-http@4.5.0':
    resolution: {integrity: sha512-wWyPNNOl6shDbtibdBl/pa9OIcoEMemNIo/J4tUViXxYXZ8i1h4FZ6PqaLtAls6O+pV71mR4SKJzKEUuiZiXPg==}

  '@comunica/bus-http@5.4.0':
    resolution: {integrity: sha512-UHWY7unibwnZtMHD48rWYNQFrbxavjFBdiUzCfsYWxq8bJo/GPr/7z/3xb1PSLGvKmsrQ8Nv6zeYur8bHzrJFA==}

  '@comunica/bus-init@4.5.0':
    resolution: {integrity: sha512-9TYFLjirHDt7HPXj3eQW9KX3x5T3mZ1G/EKadL1gQxo0FAqs3y8TdicepCLhk3HY/egidlyv9WQYAPvJ+WAmAg==}

  '@comunica/bus-init@5.4.0':
    resolution: {integrity: sha512-Eb4r2nf9rpDu/WT/cJLpwTLdxZqJSESCvg7zeaJ/ts4brvrDfjz+EcDP2MjHS0kkwXNXMKSJTgt5fDTYytVTWg==}

  '@comunica/bus-merge-bindings-context@4.5.0':
    resolution: {integrity: sha512-btvNISwnA+e7ZEvgD80yWnUc90obUgCVDPTA0mx2s2gpi3rx8JV3RusC1fjw4R6d5s9xc4kGq0BmEP60w1v82Q==}

  '@comunica/bus-merge-bindings-context@5.4.0':
    resolution: {integrity: sha512-C5uxu76tvCG/isgYUH5rIDwlOhGOe9gcSr1iqiLapsV13AK+CRjG7o6l6tSi25xtkHXfnQK84MDx2O9NGgzbvg==}

  '@comunica/bus-optimize-query-operation@4.5.0':
    resolution: {integrity: sha512-JMSpmIehaIQKDktrI5JKqxjU7M/4PYIGbuNHMYgcauZ2XxhFCbUhthshT+tY7pknmJg38whr9bK0Ziyw233Nvw==}

  '@comunica/bus-optimize-query-operation@5.4.0':
    resolution: {integrity: sha512-o8DjVCgaXDQjhO3Fj2zEBrBHQVKgrqLuV6RQNTG8prJmH4/iyApX80gIIZnt2/ZezFFdCV/WZ419gkMasLsenA==}

  '@comunica/bus-query-operation@4.5.0':
    resolution: {integrity: sha512-5sLmlmF+oBmNep0lEQuz9V291ddYSRzFJXT3nF+kswB6SjHj2FzwQZpjDEBkIhNXy3h5JY6J/3BqO20hR/IK2g==}

  '@comunica/bus-query-operation@5.4.0':
    resolution: {integrity: sha512-bX23YMVJAccWnksVZMWZ9hPfKZ4Q4FmdCPVuRNNjylc2FTC7V54nfufcZ3izqDmZSU0lDW1xDFuydSnrdSkRSg==}

  '@comunica/bus-query-parse@4.5.0':
    resolution: {integrity: sha512-Zd5uKEAVmVuAC9RQWg4QfVD8qidg7SqUdLA4lDMp6UfRUv+GyGQzTuGIr9DD3xjnxPfeiaO4t7M1CSaMA0kqhQ==}

  '@comunica/bus-query-parse@5.4.0':
    resolution: {integrity: sha512-HOBpxybyrAmPfmnFyQzkPwTcXBSDcs8RVi6do5tmSxrfFdr6ZKSLUaXy8xaMKnYUAKDuPnpYSBCWiJYC/Kp+9Q==}

  '@comunica/bus-query-process@4.5.0':
    resolution: {integrity: sha512-GYNGP9bjB8UtHCqQ77RPYaR0Kd58brGjSuA1xFxVCm255r6AmM5o0SwG6hydl4I3scdz+E12h938a1YV+LFL1A==}

  '@comunica/bus-query-process@5.4.0':
    resolution: {integrity: sha512-VYi/WYq8OnNtLSbs6vbk0CgQaE4EF7Iyh6Q5CUhVAI90t4iAZ4E13CMPv0xYvSXkngfPCrNLyhKeMZOY40ex2g==}

  '@comunica/bus-query-result-serialize@4.5.0':
    resolution: {integrity: sha512-KONwhEtNcoiKsVATz9RikdpWSLlKcxII+Bwh8jT9XogWwFXx0oj0WoqTPl97IwtNN2DNvfnzHqZ06v/nsMXBSw==}

  '@comunica/bus-query-result-serialize@5.4.0':
    resolution: {integrity: sha512-ckAP3nZC2Qza7mEaXlrAoXmQbmDkchPYnEVQzmY3C/D5lUWcwMI16mgc0Tv77Ml1+WAnKuulP+aOtcBO3ghgNw==}

  '@comunica/bus-query-serialize@5.4.0':
    resolution: {integrity: sha512-hTezpfREutcPrVTancQo+e0wHvFtf5JSOOEh+w1seho4dvq9DfxPY3Hjhz7O9DU8S1lneosJn+sHGw/bjPCVtA==}

  '@comunica/bus-query-source-dereference-link@5.4.0':
    resolution: {integrity: sha512-Au1q2du6x1yk9akQ63T9dOKO0+S9/2ATAKRe1Fl3DHdou1hEMvnS1b1sGAJW5ftPD+2FXteU3/EZMRu5UwlJiQ==}

  '@comunica/bus-query-source-identify-hypermedia@4.5.0':
    resolution: {integrity: sha512-0vl5oxj4ohmPok2M55BpsUKXp60RR0xpCsnkHhoNhHegrRSGJHGlIQV7D8E/mUijxm6UFXXfxAUj4qUGYujdKQ==}

  '@comunica/bus-query-source-identify-hypermedia@5.4.0':
    resolution: {integrity: sha512-k7uZeUlNmJdHaxq2OxKyDpuWAGhLm/GTUURQ5gXdxCNwSesnmNDMmMsRbb/IziB5oqbVj82QtjeQR4brx7Aa4w==}

  '@comunica/bus-query-source-identify@4.5.0':
    resolution: {integrity: sha512-snauZ+CF/S8NWm/isIk940qy/5RVhPWAvt2D0cmKpCFZOSnOrHe1zh0mX7mQrH/IA2IQmJloXE2rGugbNm22YQ==}

  '@comunica/bus-query-source-identify@5.4.0':
    resolution: {integrity: sha512-GPtwQ/bvg27iHznoy+SvQcUU0O/QgwJobTOZSul1irlzpr9GJ9imELUMA5kwuJJoPQDIwVCLUDslHwTvYL1MOw==}

  '@comunica/bus-rdf-join-entries-sort@4.5.0':
    resolution: {integrity: sha512-WdAHVpFvDyF3Ale56bxSaAwLhxyE8344B5uOxCGsqrlbh+luVZL4ccyUFPyCyvP24M1YUEyxVzV6hHQu860x8Q==}

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    resolution: {integrity: sha512-UyrvxV1KRdCdNM+GD2BxMSNLiCAjYENtnSI5WWSmqTwH1EnkqZnRPMd9qYzHCIMUlIj2rYaUWriy1bRwIx3Ogg==}

  '@comunica/bus-rdf-join-selectivity@4.5.0':
    resolution: {integrity: sha512-QocxGFR0XPoq7CnvGs3cyh3xYnTVwTHTZHkMksO/GJ6WBeAFo9PYaSdusrfShyNHL3SxrfhGO4vqBfNzvtzHLw==}

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    resolution: {integrity: sha512-At/NUuZCB8XDmyGcPRzOJw9AFEoPx8uokjC3T7vrd9/8jircVbXKDX7bXIUHs9fi1t3rYYpzeAY/gZFvvTK+Sw==}

  '@comunica/bus-rdf-join@4.5.0':
    resolution: {integrity: sha512-qvasYM2hfF+nEvAi5N/0KZfqFRrPDxu7xU9Tq9XK+14cQRaxGQ/8Xh+cGRTQvNgdXM6zo5MBmtauDsJ0L85msg==}

  '@comunica/bus-rdf-join@5.4.0':
    resolution: {integrity: sha512-Urm/+j1i73PqqQLZ+I4GoTVUMhonv/Yt7lsmRbRHZxOf/ndctGT+OqVX4XEPGkaQyxWzto/n0gtxKFL66W+YEw==}

  '@comunica/bus-rdf-metadata-accumulate@4.5.0':
    resolution: {integrity: sha512-rnyo4XNGwRiK4tue0i928LgPt0rTuOCILYL4Qvon5Zj4tHQtV9yKinvnR58NnUqjLmjQLEmPrcpgYTZN4KLzjw==}

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    resolution: {integrity: sha512-hw3Tp+5a0gsvxxaY4ENWb/kxKEnCazaG5uVcfQf7GNYt8u3pGtv3dRubwlKOga5hOfSMoNgi4HyqtVIuOB+oOA==}

  '@comunica/bus-rdf-metadata-extract@4.5.0':
    resolution: {integrity: sha512-GNblaXBlVbMhHKEgzOACz8NLfHvz4jfqHWAOIMQZMIytS9umbO7Fz8ZLePQrIQogXAELlmOpynrUyuGf0QOOjQ==}

  '@comunica/bus-rdf-metadata@4.5.0':
    resolution: {integrity: sha512-Ni7854D2O95aJWQJsC9vSk5FM/NoS4vy5xE/N3jRM2gIDicA445cWWqUU9VBX2VBJ9msxWHk8HZBy67KZl4gFg==}

  '@comunica/bus-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-yKsPuCIOLF5TXqoXXo+utZehG2diTCBnNleXrOI8Utr4Qu5rAU4oQ5+FC0UByMu5hr+g/TGm2A+IHSVzFRCUfw==}

  '@comunica/bus-rdf-parse@4.5.0':
    resolution: {integrity: sha512-TnTS9F2GSbibuCd0Rep20C9WXU0KH0iWl2S2xycefMFrZK7noA8LeT/AHNshQlMPKejKxWME+jNsvcXgC++8zw==}

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@4.5.0':
    resolution: {integrity: sha512-FRHVUaE+vEHz9keSArAbYCYTMi30YRLMR4UDyVVaOpOOu3P8vorDkUx1mjk//+miNn+0/o7kkLa53UlSwXAgbA==}

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@5.4.0':
    resolution: {integrity: sha512-z+pZevmRqmM10TrltFgUUNAeAbRXG9NLyFAn4+AcbpKAkk8IV3hgmxqh9nwXevVPbRLLjsVa/ptwxo5xRWWB3w==}

  '@comunica/bus-rdf-resolve-hypermedia-links@4.5.0':
    resolution: {integrity: sha512-sGNJPsbM4ZIzO6xLE8btPfZ/lsPSmiBvGgCWvpNTaPVCCMvlTkIl/mBEcCwdNEQRkmkIDoK6HH8Tb1ADcJ3mpA==}

  '@comunica/bus-rdf-resolve-hypermedia-links@5.4.0':
    resolution: {integrity: sha512-qtn/nRNg/k5V35mLP+Bybg24joLuFxuGt1coQBrFDTxPuTwFFpAVS05P5a44SqTUlh9Eme5IOF2eUguTZc4BDw==}

  '@comunica/bus-rdf-serialize@4.5.0':
    resolution: {integrity: sha512-4hBw+34Q1SoW1iBgw2UaAli+UcHTdxTNvNFKlJizsN1G20YNJYi/xS9cE36mSZO+pntYxQRRN2cp8Ou622pkig==}

  '@comunica/bus-rdf-serialize@5.4.0':
    resolution: {integrity: sha512-+BVxr5/k56P7a38kDkI+54aBiMhrkIZUFADrMHzPuVaz6084YyqUXOb210QL2YOjQxc7UmNJJgw19t44z5lw1g==}

  '@comunica/bus-rdf-update-hypermedia@4.5.0':
    resolution: {integrity: sha512-luiAuIWIOmbvq5oqQVhLbl3Amk/PBialADrYDB7DeVRk5KDeWa2YBGo0ZuOo39HUnQ8JCzGBk/DyVbnOsebdvA==}

  '@comunica/bus-rdf-update-quads@4.5.0':
    resolution: {integrity: sha512-ZxUzqT+/DSyAMYWP/hSh3VIMErgjrWD73EciNqLg/QL6gjuG3twSbnO9ywSlYe2eKDEu8f4aX8ghGW400gZLPA==}

  '@comunica/bus-rdf-update-quads@5.4.0':
    resolution: {integrity: sha512-sHtVzMSxxP0umdeQ4uVVjmsZuFuN/tM/G557GYEnaCfLr00E0ymJEor5OQV7/uAygYyegQmmIydH1/KL5DgXwA==}

  '@comunica/bus-term-comparator-factory@4.5.0':
    resolution: {integrity: sha512-UXqoBtF9uPT6V/uUo8byWOssOtHtc5Azrg2sb9cT8AWH2Salt0c/Hd4vWCM602Z1Hs/LxTSDaGEMdpZJin/7Ng==}

  '@comunica/bus-term-comparator-factory@5.4.0':
    resolution: {integrity: sha512-9ityMWPhkxV45cH9RsGO59CWnW8KwroOkvcGIMIRbUFuugo4aPVZkVSGIxad14HZGE4ZZ+XNPy1hbozK7/307A==}

  '@comunica/config-query-sparql@4.4.0':
    resolution: {integrity: sha512-ZVK6eqpYLNa3MRLOWjRaudgfSdraJH/oZIkc5S2doJI2ZmnHROqQUtjPs13kwkI3hGZ6MVBtLm55oz+tKj2lKA==}

  '@comunica/config-query-sparql@5.4.1':
    resolution: {integrity: sha512-42KbSg2ePQzgsaukeq2JK5r4WqQSkQVhr0M/2CzmLOkHXepetHJRzDt7fxT+YKhjvtG0EyFGe2SF69Vip1llzA==}

  '@comunica/context-entries@4.5.0':
    resolution: {integrity: sha512-mgeSYFBcpMKLq34COpy129LVHigGUgA1uEI66WXmk3mdmlAKRQNe9D/W2Q924w0FZZmIOpeLMo+s358tFsodow==}

  '@comunica/context-entries@5.4.0':
    resolution: {integrity: sha512-7dn5KyG91EORVTzbC/mvhYG2taN/565IooINtguFRrHNkJ29U/yhFxSGjCBTjj+WapMnGJMgZBVjcXJGuZYyZA==}

  '@comunica/core@4.5.0':
    resolution: {integrity: sha512-UFHBboFaY0eESH0H8qJRIRuRfda2QduS886l2sRum/V4qhzJkMpf3zdOoZoBbRDU24PBmliWysi9TEsaPsyRwg==}
    engines: {node: '>=14.0'}

  '@comunica/core@5.4.0':
    resolution: {integrity: sha512-IO/F0Mhmdq2y+4+kBf8OCRjzSpjVjboXcAO/LJONes7RU76x1+D7lYhmspwjiblJbMuH+oqEWj0oDpAfDYatmQ==}
    engines: {node: '>=14.0'}

  '@comunica/logger-pretty@4.5.0':
    resolution: {integrity: sha512-4Fs0FCnHWFO1EHmFTNhd92o9WTVIigesu6kuk2DP+Zwvm6HKTqgMqllovyllE0nIVyL+YcWSAPvkUTWmQybFIg==}

  '@comunica/logger-pretty@5.4.0':
    resolution: {integrity: sha512-kLrVtsUP6JM3JGyjdWELU9iDXZvforVzcB/TbHguAwUS01OsGgw4p7s6hk3uB3g8eUknqLgRVk7rHrMPbbv8tg==}

  '@comunica/logger-void@4.5.0':
    resolution: {integrity: sha512-qvRxSlD65KLLqIkU7zwnJ/uPMmYTlsI9J4gsYgEi8OOss5YuNSChAbbzZwRCNrAZOnRGjyrPfgN/Cd3NuglGew==}

  '@comunica/logger-void@5.4.0':
    resolution: {integrity: sha512-WaciRRi0FXoHfXpx5aRuZ+de6HYNVDa7W13FQfFlTxfTW3xi1aZ1UM2FWZJJ6/a3OqTd5VoI2ibIc2hPn/f92w==}

  '@comunica/mediator-all@4.5.0':
    resolution: {integrity: sha512-9qX58JgDaC56at0m3FdyYZhXw7kBUPuXihpwYowBwuopdlh0XioJyT/b3g+DC0/kiuSCcx6NhSAWzfNLAqTL7A==}

  '@comunica/mediator-all@5.4.0':
    resolution: {integrity: sha512-7tyOyR8uLYemj9pGtVJvovehX2cZ+Ml26pthgpkfy9Lpl/4fDZpjC5D5iteACzyBceEhv67ujRCCT4vBj07jMw==}

  '@comunica/mediator-combine-pipeline@4.5.0':
    resolution: {integrity: sha512-Z4uLxugl+Ls8oAwD0dAIQg+i1rkiXbpiFLhgv5h6nksnz9q6Nv14xItm6baivxAJ9p8XVHCOwPxW46YJBtWIoQ==}

  '@comunica/mediator-combine-pipeline@5.4.0':
    resolution: {integrity: sha512-dn+ZtczAWRYCiHevGAv7iVzACQ/QwycE5wQVuAgpkyM24KVwL9H42Kqb7VvDqF3tBktEAvpTXFrNM6/peiElnA==}

  '@comunica/mediator-combine-union@4.5.0':
    resolution: {integrity: sha512-aCoO3CiANssR8PEjad2aNuCcfhKdUFZWplTWq77cVUMVc4nsUWNleeEvN6kfOx51qdT8lFpH3b8X+S7bT8CABg==}

  '@comunica/mediator-combine-union@5.4.0':
    resolution: {integrity: sha512-UOsw8JVKvvw9gSmHAoJ4n3sRnpD5BMTCyr8K5EzR7MXwq3zCLDCZXhmquWG1wc1GJSipUYM38E0jYLgWJx1Xwg==}

  '@comunica/mediator-join-coefficients-fixed@4.5.0':
    resolution: {integrity: sha512-kSK0i5FPOmeUmg6nJcoqOvRE6aCXFYMzCFPiId/k5cCjvpT4Uaod33xHEQ0TnX52uLdjNENIRjH8z3OsnhSd/w==}

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    resolution: {integrity: sha512-TyjaAU2T5LHJu2sv4I7FvedMXCxtvS3Jbr0U+pfIYtBxltQV7HgGy1hgAdbqxxhzqYUrNRqDPSG8Qb1rBuLe9A==}

  '@comunica/mediator-number@4.5.0':
    resolution: {integrity: sha512-fChc4gh+gtwPOS0F5eNeDuU4Kyb2fAuppN28d1/5s+OUr5v+1Wya7yZ1zbPHYxDMWZEpJBR06eX6djcI0gKlkQ==}

  '@comunica/mediator-number@5.4.0':
    resolution: {integrity: sha512-LXPIRIqnRRnoOqTJgRPI6xpBp6JKvlDDPrDv9SYcyAw/qpEXFvrqz4oemi+pXwP7zVnao382Fl1+XIao9c6NkQ==}

  '@comunica/mediator-race@4.5.0':
    resolution: {integrity: sha512-eAWjQolFMOxKoKuUMmcQzxwf/ZL9ooT0/OUWv1vbVfHIQb/eqDs/h8wDqwXMgEiK5dIF9ZQYaRL2vEaLq+U3Ew==}

  '@comunica/mediator-race@5.4.0':
    resolution: {integrity: sha512-LoJi5ViYDftmAbnEeod7yokxFxAUbuxDUD6DQJ8HVKLfjKNOYRg2CtOSrWGVrbROaKuYCC6Y/NIQW8cFkgIgrg==}

  '@comunica/mediatortype-accuracy@4.5.0':
    resolution: {integrity: sha512-f6OVVGwzf3udDT6x0oP/k76XqBV8ZJFdo5SYGVBR/ebsG81V6LciAHvo8BrihZXgmpo1KTCbIFbRmN++M8b6Rg==}

  '@comunica/mediatortype-accuracy@5.4.0':
    resolution: {integrity: sha512-CEJGd1KyEnALKfrtwHfcY0Cyxs5BWvxQwsaXHnA1FH2wDjC5ZjzemiVVzgiuSsKYn76L5t+/T+eZjnjSEuegaw==}

  '@comunica/mediatortype-join-coefficients@4.5.0':
    resolution: {integrity: sha512-wLhEdEd7TBF1r5xoShOk42Hh4kH4r7YyoPs4W7k41Q5m5tPdv8iyZojqv/MItDKv7XCiTpZLcIQpfV3RcAewhg==}

  '@comunica/mediatortype-join-coefficients@5.4.0':
    resolution: {integrity: sha512-PZ9OmeZCnrWr1+NrvId4jdM4oBhSuGKCR2zkK8tzo1NfWaBjhNlIQ+pnnhIkJGJPblClvdbGMgZzokryyzWrag==}

  '@comunica/mediatortype-time@4.5.0':
    resolution: {integrity: sha512-HND+om4L0VW3VcQrLHHE4+7Nsg7soC98i7g7UqqzDkJ4fix2FnJs0i9WH4RP+oLcx+bPhBSl5mG1m44A6sV19g==}

  '@comunica/mediatortype-time@5.4.0':
    resolution: {integrity: sha512-5EczkvBwzTXp7XsYZtwO26/ME4NRB2ub0bZJ786fgEIyR3+8QJ1G9ayWaoXwXTnJ/j5xcQK/O2ItljU+Ih3vhA==}

  '@comunica/query-sparql-rdfjs@5.4.1':
    resolution: {integrity: sha512-hfQAbzYMJB55LIOZ5Fe1FVOPx57XxHeM7J9KUpE2Idfogq4adM70ycECFAvc6h/Lx+zKGFEBlGiVUdfHxApM6g==}

  '@comunica/query-sparql@4.5.0':
    resolution: {integrity: sha512-A33DXAVoKmRedokvekt1nNpS/TaQYgyxeJU4YL8UXsRqV1uPtKvgNygTzQ+ovy11s695qlSeg7O/djbdRWpIZA==}
    hasBin: true

  '@comunica/runner-cli@4.5.0':
    resolution: {integrity: sha512-oKCV6uty4LW/0CVK0K9/B2vKlL/hTzfGXOhuRkdJvRvZuZFnGpVgMGxAqu83SzcSZP74yn2Gw/sjF2710aV6+A==}
    hasBin: true

  '@comunica/runner@4.5.0':
    resolution: {integrity: sha512-Xq5HUsuNQ2cKHBqQjJ3Xx1jpcdD9Oi+ef7t6wPeUCR6VzZKCmRNxEcwQ0Cz629KMicrZCyWnIkXoB322GRWMVA==}
    hasBin: true

  '@comunica/runner@5.4.0':
    resolution: {integrity: sha512-WkWdJQWmyAEhS3xRgRTmTLhx9lxaaxVSN8SWwcddUGkyDxsfex+wYVAnZQoQCvbP4QcfiyvybPO2gKMlZ5KEBQ==}
    hasBin: true

  '@comunica/types@4.5.0':
    resolution: {integrity: sha512-XhnkspVgYilchErpSAELHRA7B4wRszDdvCkhbd52vjLrThzGUDfDoGx+56y4AeziWkxQLNug8AZbo/Q6J2vCzQ==}

  '@comunica/types@5.4.0':
    resolution: {integrity: sha512-2zeP+4z7I3IWF7rvhw2eGggkNw5JZUems42/HlHaiB7on5/tVzkg/uFLoK9GwpI+DNofDBv9kSLtDv/pawoX1g==}

  '@comunica/utils-algebra@5.4.0':
    resolution: {integrity: sha512-/fLIZ90W2Y1cUaD36lpQswjoPGOgNgcAMtJpjq4wRINHbnrNuf1Y+uiTa6CAp4R7H3+xDup4nK+Yog5mPHCJPA==}

  '@comunica/utils-bindings-factory@4.5.0':
    resolution: {integrity: sha512-LxwHMoBn8JqeVoGEZVaOne9iaShHmaDwJaCBJH3cQi224bv81ylmEBJgrxfNJt+FAzwBfsRdO4aR8dRX5l7Pdg==}

  '@comunica/utils-bindings-factory@5.4.0':
    resolution: {integrity: sha512-pvicoxdMhmsUDd6xuH+sCHGeVBnU/J6W175mYhBEAB5dyYsl3/JH7OdrS+H6j0KgqEAsbAzYPbAKj7rZO5MYFg==}

  '@comunica/utils-bindings-index@4.5.0':
    resolution: {integrity: sha512-vV+POCwgVxR3DqtlAt/+q1EzTTghCTYMkx2yV0PJYWdrjsu/JEfoS4S7B1zgb0DjUS7zq0aoeB7FShBUWz/fuw==}

  '@comunica/utils-bindings-index@5.4.0':
    resolution: {integrity: sha512-P8S6mMe1Djm9MW1JQDzmBfinCX/mnJiAa9lbGAYRSXvgazPWB8e74eOaVFVq+5+FwbdJugN8XB9yGNNP72vYyg==}

  '@comunica/utils-data-factory@4.0.1':
    resolution: {integrity: sha512-6FTyTC0dNgXwnZN4/5QSDsfNT7AhWPJUcE3a9aa78kQodaq3LfQNW4fiG4tC2O4tcbSy4Ds7ZG/cflThCHwa2w==}

  '@comunica/utils-data-factory@5.0.0':
    resolution: {integrity: sha512-F5nkZjDSDdydAItS19svrWdWdCTx7pLCGlVomePa1IiF117TOZZMyI9bcFmh9SoIpmoitfMPHre3Fhm8DSd0uQ==}

  '@comunica/utils-expression-evaluator@4.5.0':
    resolution: {integrity: sha512-i4kek6vg5yx/EqwoEEop7UyNy0aHp7MIMdId98opXa/hU64Z8icIaFD+3+1tv98M1LviuJAIPX6lCJwuB22jqA==}

  '@comunica/utils-expression-evaluator@5.4.0':
    resolution: {integrity: sha512-PNIuLeW7gE14xHpXoa2AjKp58FKXZgrq7Em22uztnhet2xC06e09csgyqdQOlAR6q6yAkPj+lNfetU1PenFhqQ==}

  '@comunica/utils-iterator@4.5.0':
    resolution: {integrity: sha512-Gnn6asz0xILR1f5lQrTjg1BgW5IiSibOETul4iJ+sjYnVncZH1eK5qJNG81f6fX40D3FEHyu+jWQSPNMFqdaoQ==}

  '@comunica/utils-iterator@5.0.0':
    resolution: {integrity: sha512-iognyhJ4kkwZe2zZTB9MbELiUKypVGWjLFSY+xnVqu7WjDAAkmj2KuD9jRKXdYsvMT43CUo7JXh+2vIxYGL68Q==}

  '@comunica/utils-metadata@4.5.0':
    resolution: {integrity: sha512-NmWWz9F558NQXR5UOyAIdhLmi4tBMtI0N3kHee/DsPCFaxn0wjQ/ckZGrTVTGeP+sdYzobaYvGcIPpf8MmPALQ==}

  '@comunica/utils-metadata@5.4.0':
    resolution: {integrity: sha512-zWlAZHZNP+W3MV5poYrfV6a7vjJo+AKpVIbLnzcQOVu2kS6y4ElkLdYa54cjzuMbQyUJgBpXebb6niGiR6521Q==}

  '@comunica/utils-query-operation@4.5.0':
    resolution: {integrity: sha512-R5j61Awzyz+p0FbvACSxh8GuZ4IiBt824UfNZpgDipwzX0JnSaKP5yFKL2dcmb9LlElN8wmDjzy4o512HLK67w==}

  '@comunica/utils-query-operation@5.4.0':
    resolution: {integrity: sha512-Be4dLKTrHFOSPJYtl/rK6wGvu7LBeVDOSfdOuSoju7FdNGuCa4B81IjiXIYcnjavj95z2vFXd+TJvBVhU6ayEQ==}

  '@dabh/diagnostics@2.0.9':
    resolution: {integrity: sha512-R6siwR65Hm+3yfgP7o8DKhNvputQAwfoz9zTc3kyDudnomj2/BcLmD+uGQQPICjuFUp8ounPBU+jmKsocwVVAg==}

  '@esbuild/aix-ppc64@0.28.2':
    resolution: {integrity: sha512-XExcO+dvLKvVtNTibSTBej1NCAbaGhWn9Ww1ZPx80qsahhPFe/8jgWP0IchNe0F3HwkU7n8ejhH8bjonqht8mQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [aix]

  '@esbuild/android-arm64@0.28.2':
    resolution: {integrity: sha512-5YfKeeI8qWfBZIX+u2xZC3Zlb3Os/gLS2sbEKM+I4ZOcsWmHS2WLysCcQZDAFRslDUU5Oiq44gf6PYN1vGwG5A==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [android]

  '@esbuild/android-arm@0.28.2':
    resolution: {integrity: sha512-kXXoiPVVGQcnIYGOeaovwOURpniDBpSq4A03qkQ+BMQqtGG6HYap3xne9C1O1yo4TR3qxlCX5IqqmX6fFo2Lqg==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [android]

  '@esbuild/android-x64@0.28.2':
    resolution: {integrity: sha512-O387ite7SzUyCcy3JQX4P4bLtEA7bLLkx+esve5JHnyYfNTxcVpXZo9jhdB0lTKN44gztELTdU7nS8Nr16Fs1Q==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [android]

  '@esbuild/darwin-arm64@0.28.2':
    resolution: {integrity: sha512-n4KqkOQrraxHJcgjM1RvwbigfQKIKJVpM7xp+KsxiyUSrRdIXnt73VhrPAx0fV44hgfmIVKjxMN9J1t5jySVkw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [darwin]

  '@esbuild/darwin-x64@0.28.2':
    resolution: {integrity: sha512-uq6suIWYP37qzGddBKPw5QEQPi6HiLGsO7UmkpfyaYNQ3D+rN6w6WfwH+nuqcGXWvawGwxOEroO4YGnFh95azw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [darwin]

  '@esbuild/freebsd-arm64@0.28.2':
    resolution: {integrity: sha512-n+I0BTSRIoy+d6RPKnEVwql5UwBJolytvY4mAOIEJorKlqgPII8ix6slVVrfZ5Tnj7glIZvloylbB/EJPMWEXw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [freebsd]

  '@esbuild/freebsd-x64@0.28.2':
    resolution: {integrity: sha512-78XJTJkvPs0kz2w61301PJjXl4g7q3JqiYMZ/M/yVI73EHBrCRTgkhu9oqG7vPqq+a/yadEW8aD+agKlk5xrmg==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [freebsd]

  '@esbuild/linux-arm64@0.28.2':
    resolution: {integrity: sha512-pW4AC0P3it8c7do9MVM4p51FzHzdM/TZrerurgRcHJ2WTa1VQ1CIq18xncfpBJw4ojkiZZrKW2yIBWBP92j6Ug==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [linux]

  '@esbuild/linux-arm@0.28.2':
    resolution: {integrity: sha512-XlDnu2q5yoqems+xay6wSAcg9DDD7K9RLKZEBOMZm3ckNpJBvOX20tSfby8KfrrhINDyv9V2YVZKY/SpoGJI8w==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [linux]

  '@esbuild/linux-ia32@0.28.2':
    resolution: {integrity: sha512-CYbnj78HsIeA+DhgUKgFCfvNsTHFhMMrinUrMZpDXJXKN8T3XViTZ/+wtHeVxEWY8ewSzTFN+nRmSwO2tZaLUQ==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [linux]

  '@esbuild/linux-loong64@0.28.2':
    resolution: {integrity: sha512-buwkd8nsph4R+ajRvw0qM5Hja/TXQow3ptzWO2EbG/cqcIkHloRrdlBtQlshyYGTNFvfkfJ5tpPLVkY4DtsPfQ==}
    engines: {node: '>=18'}
    cpu: [loong64]
    os: [linux]

  '@esbuild/linux-mips64el@0.28.2':
    resolution: {integrity: sha512-ZVykbDyk7519VwiNb9Lcj9m8XM6v5V9uKPvrEMkkEedVewf+0itkhahp4HDpgERXhwLRpWFypsGbG/J8s0QjJA==}
    engines: {node: '>=18'}
    cpu: [mips64el]
    os: [linux]

  '@esbuild/linux-ppc64@0.28.2':
    resolution: {integrity: sha512-CAXl+Dtd9UUuJd8pKKdwh6MLm3MUMiqMPmhZ3tTSXPqfyQ3vDl6R5hZdZ/kYojK4ofXtdfSv1tFq8XzWx3heNQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [linux]

  '@esbuild/linux-riscv64@0.28.2':
    resolution: {integrity: sha512-GeXCej4IQtU1B+QlDV8W/RRvbzI3O/Stss+/bCXv4lZls5WGRtu2a+3JkA3i4qIUlMXpcHebWpF8AkJhATowuA==}
    engines: {node: '>=18'}
    cpu: [riscv64]
    os: [linux]

  '@esbuild/linux-s390x@0.28.2':
    resolution: {integrity: sha512-3H1weTYZPxt/WOhByszQZybS9w5lKzUn1FDMsgEChbHWQwHYQQRfBxgCcZvPhjHfKyJjIievvMmEUawJrdY9Dg==}
    engines: {node: '>=18'}
    cpu: [s390x]
    os: [linux]

  '@esbuild/linux-x64@0.28.2':
    resolution: {integrity: sha512-4xTZr1FUmSoQW4XIWmit3tzQrUTZM+N3P0XV8xROKYF50XfI7xeO90+1bZvNwxIufQ9hDQVRJH5YhgPVF8A/HQ==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [linux]

  '@esbuild/netbsd-arm64@0.28.2':
    resolution: {integrity: sha512-sSATRjPeDBg3pdgHoQfoYBob11Kk1FGa9lui5RIHZCoCkJa9QKlvl3/vKz2usCmYYjs7ymJR/2Nnsqe+Hjt5nw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [netbsd]

  '@esbuild/netbsd-x64@0.28.2':
    resolution: {integrity: sha512-lqnzCV+mM0gIADaKihiCg6ifgfU2L3h5E33rNQBN1Y4MaVGnzryzmvvf7UHxprpQdE8hpqLolJ9Rl+SkIRDpyw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [netbsd]

  '@esbuild/openbsd-arm64@0.28.2':
    resolution: {integrity: sha512-AL2qJILH7lNjrDmCQDvdxMfAUIv8KMNZOvrwAQ8i8//ntL9FflhOyMJ8OZSMBb8/AWXe3/5v5S20y3zCoZWKoQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openbsd]

  '@esbuild/openbsd-x64@0.28.2':
    resolution: {integrity: sha512-QtiuPytchRyC4rwUKhexJdQKvDuZ6hWloi3igqPQNUJCS1/v9EiO3UTOXR6A3FoMo4fnAKbWJdqaIwhOzh8qEw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [openbsd]

  '@esbuild/openharmony-arm64@0.28.2':
    resolution: {integrity: sha512-WkhYDmpTjLvGlScA1rwjRUmhl4k8oXR3cIbtqWmELgU/dFeHHlEllxDvdWcNJV9rbzCexB5vz8gtNewWLgCT7Q==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openharmony]

  '@esbuild/sunos-x64@0.28.2':
    resolution: {integrity: sha512-GPMSkTOtMnv2U2F8gxe4Io6qmVs+YKyp832Etqqxr0hFngmXQ3rzwytelm3GIn7T4VviRUlf3sOgBOiTdvaf7g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [sunos]

  '@esbuild/win32-arm64@0.28.2':
    resolution: {integrity: sha512-PIhhEkE9uPBleRBrQEJpUn7MBnibZzbGzYWPmY3x+YoVg/95zbjB4CxPPOQ8l5tYYM4mMaCthF8/1DIfBQQyWQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [win32]

  '@esbuild/win32-ia32@0.28.2':
    resolution: {integrity: sha512-YmJbfTlvU7Sdn9BB+4PRES4oB6pxgS37MAONj+hBr/cpXS1aBPKXxNnDbu+QCWPj0o9dgyxeq79g6c5P8KeuYA==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [win32]

  '@esbuild/win32-x64@0.28.2':
    resolution: {integrity: sha512-5ebpxr3nWMzrL/rnUI755Jkuee0bHL/Gq0WTF9lvcpv73wAp5eu8MfBUgWK9bhWvZjj7yX8etf/8tI8Ney695g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [win32]

  '@fastify/ajv-compiler@4.0.9':
    resolution: {integrity: sha512-r7l+tGli5qCwRda9RUxpm97PweKFAQQtSNjqSPaArN6Jhz0iEm1K1Gd+e07WeccEqZtR3UpYS3sQ4kA4U0UBrQ==}

  '@fastify/deepmerge@3.2.4':
    resolution: {integrity: sha512-kc8GQq5gX9RRhw0rov3DMrN8wS8yRlxJRdDzsYwwdBV/wazuVgc/1K7CKL90tlvu3RlHan6Y0R0aE3nJtBz2eQ==}

  '@fastify/error@4.3.0':
    resolution: {integrity: sha512-mtIdc4R7HnUMOuUDQgnJkEF+Omr2p3JrSSJ44+RME/eAQ5TqdDy5MvXAjze/RyVHhJckuJKkXnMhKfPmFMKqyA==}

  '@fastify/fast-json-stringify-compiler@5.2.0':
    resolution: {integrity: sha512-LPTVA0w4oPITWHAvox9NgI1rDSrjUnjxX6QN5MCb9FY+HqvDsUmgLucbj9eQakqC8lYwO7UgkDPHEQLJNl9vtg==}

  '@fastify/forwarded@3.1.2':
    resolution: {integrity: sha512-89WiRG+hW3VQSfCwg4Hb8b43PeyEX15K5+lEfsZ4EUth/FyOjS/lv8HsVuswUNXWiSnxMGNouE/fq/0w3VumHQ==}

  '@fastify/merge-json-schemas@0.2.2':
    resolution: {integrity: sha512-d/gx9sRbUCVgGRGzma46wLcwiY8noTqO2Nmjg/vbTARxHRE5bdh5PIL8s97Lt1X7ScRWRW52eVYxwIoPwIdVUA==}

  '@fastify/proxy-addr@5.1.3':
    resolution: {integrity: sha512-ptgIgB+abBNTs5lsKNvFaKMCauPaTOE6ZIjxJr3FxCLehmYQQKYGg4srwwNICR9QQlFrYw59jWAo+i9GalVCaw==}

  '@ioredis/commands@1.10.0':
    resolution: {integrity: sha512-UmeW7z4LfctwoQ5wkhVzgq8tXkreED2xZGpX+Bg+zA+WJFZCT6c062AfCK/Dfk81xZnnwdhJCUMkitihRaoC2Q==}

  '@jeswr/prefixcc@1.2.1':
    resolution: {integrity: sha512-kBBXbqsaeh3Irp416h/RbelqJgIOp6X/OJJlYmLyr/9qlBYKTKSCuEv5/xjZ0Yf8Yec+QFRYBaOQ2JkMBSH7KA==}

  '@jeswr/stream-to-string@2.0.0':
    resolution: {integrity: sha512-VmoW6xYRjVzdMr2njBObVSlUc5KCJT+gyuuH+tea9ZLE59XhgfLNc8ufN5Md38STxCyAJUDUVcCBfaOo11BfuA==}

  '@jridgewell/sourcemap-codec@1.6.0':
    resolution: {integrity: sha512-T7jf+5zgsZHwNJ4lvQ7/aezbyk0nNX+zJVWpmHA7VYsEx7a7qr5Rg5IbtJFqkgze5Y2sruq1RUY8Q837Od7iFw==}

  '@lezer/common@1.5.7':
    resolution: {integrity: sha512-3+3PN+M/3xSjrlQz8/wBPOl+JYGJ+G37ZszHfnhphFwj41qPUPxsz4WEic3ZyVpL23rX1qefaGqz0lA7jGUqwg==}

  '@lezer/highlight@1.2.5':
    resolution: {integrity: sha512-O1GMVKgtf5YspFaRzpmqkVgMtIk2HG9uMAbH6wdAIdNh3TVzCsch/+cRi+6l2//UGDKe6NB9BW3cvuR5ezMQ0w==}

  '@lezer/lr@1.4.14':
    resolution: {integrity: sha512-f1RBJ41YrcpBXZZyQ29T47mF0QiMlkyPzmAfjejqBIl4pbtsF2lXMVcxI6KR4JjDvT4Jn3Jl2KlQECP74L8r3Q==}

  '@marijn/find-cluster-break@1.0.4':
    resolution: {integrity: sha512-Wy0V7+SGUjnF9/TkiM1hKVDPj7jKXduPNboMVtHTA8dySMURWqfg/JZ9E2Sq8JgSJmkl7k7Qe9FLeMSrSraWmQ==}

  '@msgpackr-extract/msgpackr-extract-darwin-arm64@3.0.7':
    resolution: {integrity: sha512-2zPHLn+MuGJ6GP/5jDrwa9Jy0CI+D3Ibpvopf5SFfmc1G9gdofR4uB7YrJAAp4vodn/7iDOciyv8bgkRPLw7cA==}
    cpu: [arm64]
    os: [darwin]

  '@msgpackr-extract/msgpackr-extract-darwin-x64@3.0.7':
    resolution: {integrity: sha512-of1miwFfEdgs5nythewsEoocfpbjzUf8PC996YDe3kAyv0ZJiMJs5NXlYhE6IdjxfNEPqUXj/BYBnpD8kRdfeQ==}
    cpu: [x64]
    os: [darwin]

  '@msgpackr-extract/msgpackr-extract-linux-arm64@3.0.7':
    resolution: {integrity: sha512-jcRydYARTW0gX5idJhxV7m3KkRUD7KtZLYFF1ZY18HrPqpGY0TCqPUTJCwka2kVfVOwfKs3ZmlPSmQb4S6xj7w==}
    cpu: [arm64]
    os: [linux]

  '@msgpackr-extract/msgpackr-extract-linux-arm@3.0.7':
    resolution: {integrity: sha512-aDPbiEkFHs3H68705JKxJ15IT41wFdvDhba1pL8ygfdoshboL5dsXtiu76/CqhLWYneE+9hwBE+0abqNOiQ4Bw==}
    cpu: [arm]
    os: [linux]

  '@msgpackr-extract/msgpackr-extract-linux-x64@3.0.7':
    resolution: {integrity: sha512-A9xOmARctmUvHrBj5GGzGAigsZFnqE4kld5oprX3PyPbkVALV4jwBc17gPZrhSOvnXQc81hE9K7S2hDUCgialA==}
    cpu: [x64]
    os: [linux]

  '@msgpackr-extract/msgpackr-extract-win32-x64@3.0.7':
    resolution: {integrity: sha512-PRBiOqK4mcR0rvm6nybO7pSOYRR2Zza0+43UK2IvbVGelzMqZViiZJmOWGuWOX678QKESO6YrHx36z43nSS6iQ==}
    cpu: [x64]
    os: [win32]

  '@oxc-project/types@0.163.0':
    resolution: {integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==}

  '@pinojs/redact@0.4.0':
    resolution: {integrity: sha512-k2ENnmBugE/rzQfEcdWHcCY+/FM3VLzH9cYEsbdsoqrvzAKRhUZeRNhAZvB8OitQJ1TBed3yqWtdjzS6wJKBwg==}

  '@rdfjs/types@1.1.2':
    resolution: {integrity: sha512-wqpOJK1QCbmsGNtyzYnojPU8gRDPid2JO0Q0kMtb4j65xhCK880cnKAfEOwC+dX85VJcCByQx5zOwyyfCjDJsg==}

  '@rdfjs/types@2.0.1':
    resolution: {integrity: sha512-uyAzpugX7KekAXAHq26m3JlUIZJOC0uSBhpnefGV5i15bevDyyejoB7I+9MKeUrzXD8OOUI3+4FeV1wwQr5ihA==}

  '@rolldown/binding-android-arm-eabi@1.5.1':
    resolution: {integrity: sha512-ZGJ1GJMeVhFHiNbnHbct7YzanG2lBXfP1hiKVck278QOe2jQhPttXQ+euA1UbwrR9QgL057bMzJZVICpFnbXAQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@rolldown/binding-android-arm64@1.5.1':
    resolution: {integrity: sha512-ZGDeOW5VTJjqNGBccaRLQ2xCU8FmeZ/7uKLGt8ud2CrhCtOf77ejZvVqifZPfKDtVd3DLC+zRYuRj3VDpFcGbw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@rolldown/binding-darwin-arm64@1.5.1':
    resolution: {integrity: sha512-rLXMSLD/YiQp+rvjB8lQZXILCLvt1fXTUkHF72tkCo0YaKA4zHD/L3KltDIWybiiFCixlfFeZxcC/wNnTNRzuA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@rolldown/binding-darwin-x64@1.5.1':
    resolution: {integrity: sha512-0jj1HVC0M+ofl/6/URm/LtD3YvOhyUsVjBtVvJyaNE4OAY8xLTz7M0+25YxHTPV/ryiAyEvGOSv1HTnUNd2DXQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@rolldown/binding-freebsd-x64@1.5.1':
    resolution: {integrity: sha512-pkyga8EVQe6g6JlPm8Qsx1UQSPKKV56b3FsZi7Gwm6ojrZYgsuxiqLsFlFmTT3yy3IqIJKgG+NHfUwocCtODxg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    resolution: {integrity: sha512-rZmS50ekyXBRBIiVCIV1PJT/JBnaON/5wTHJprgz1vXGo8c+MsFviaR0BV9oveelE+uc1pg3cW/nPBrTAk7lgQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    resolution: {integrity: sha512-vvm+sVfYdnlvOS4dnwQcbb073UofKXT/zKkexXfOpo1JvYfLjQZypfQoKNLCmuft1+T4uvcNvmJKVAPox2gXbQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    resolution: {integrity: sha512-JSgb8j4QgWrgy7jAahyXi9rzDO7NBWVcUsuQXm+D7EDMii26mmUzPgHdEHkHuSioRPMr294zYw6lE7biBM70wQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    resolution: {integrity: sha512-czYIoOm19bvWk25s7SANOyC7qVQsOXY53jB9qS2T78cR01JtuK4L0XITSatoc+/35HnigrKFIA/aIhzhm/TvTA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    resolution: {integrity: sha512-RIlcvgIY44YYm+BpfnMjA8q99+5mXB+ZCmD51hQgva4Hvly1sGxsMEvfYdW+dVlxlvw2xkW7u2LrxSK1MP/ofA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    resolution: {integrity: sha512-yzBS3zezW2JNz2r7yaMNafe5A6bJ+Tno/ZaKPsNDF6Kocor7Km+Hom+OBOw00FwtwfFT7d0uIlT+7S8yT+D45Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-musl@1.5.1':
    resolution: {integrity: sha512-kdjVQjMca17YQINBABfgA8VTjD+T99DEtIqvRfb7RSOuzNu1L0X7SqPJ05uAVkMX9U3TddfWB4dGiBhNwZo1jg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-openharmony-arm64@1.5.1':
    resolution: {integrity: sha512-MuRe65OibGqW1SaXKIZHnnVqMYlbXeSWZyHs5eKjCDVtY/iQGNsK8Tuz2DphcZI9XXBKccpEPQXw2tFwoPmgHQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@rolldown/binding-wasm32-wasi@1.5.1':
    resolution: {integrity: sha512-Uo9BtMJVVStHrMSkvo2Q2vzPt5lfpUyQe1QYP9qBQhJP2uYmJNrCY+uZjoc79qSJS3b7zDZKgXAWjS0nbqrQqg==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    cpu: [wasm32]

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    resolution: {integrity: sha512-69FF2FOqQQRH/HOyqBmhYrjc9bm4nJC78xT4dd+CBtulJR7Srzo1wDAzonfR3aPR9F1BMINQPI4ktAZ9genu7A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    resolution: {integrity: sha512-I2xXFSIQL7tWyHfSSlDvzPH/wi9dF4vUNtMjKwQHQxCenDcRKeOjPNquunqPk6hbHDMkMp5nsz3laQ6WXU0Kig==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@rolldown/pluginutils@1.1.2':
    resolution: {integrity: sha512-9r1cDtD0TxNBF9lVoW3Xj29xy+K+6581w4SN++wpqCDp+PG7i6hL1iU6H3pxy0ULkApALahn4s8uvN/AsKAIWA==}

  '@rubensworks/saxes@6.0.1':
    resolution: {integrity: sha512-UW4OTIsOtJ5KSXo2Tchi4lhZqu+tlHrOAs4nNti7CrtB53kAZl3/hyrTi6HkMihxdbDM6m2Zc3swc/ZewEe1xw==}
    engines: {node: '>=v12.22.12'}

  '@so-ric/colorspace@1.1.6':
    resolution: {integrity: sha512-/KiKkpHNOBgkFJwu9sh48LkHSMYGyuTcSFK/qMBdnOAlrRJzRSXAOFB5qwzaVQuDl8wAvHVMkaASQDReTahxuw==}

  '@standard-schema/spec@1.1.0':
    resolution: {integrity: sha512-l2aFy5jALhniG5HgqrD6jXLi/rUWrKvqN/qJx6yoJsgKhblVd+iqqU4RCXavm/jPityDo5TCvKMnpjKnOriy0w==}

  '@traqula/algebra-sparql-1-1@1.3.1':
    resolution: {integrity: sha512-VdGPIt+q6mYZyr4pxcWrTxozvjg9IBTRp5ivjZQs+guFc7A62Ff3HDbht0y5/Yarme3jnkQM3i2TzHn9AXKj3w==}

  '@traqula/algebra-sparql-1-2@1.3.1':
    resolution: {integrity: sha512-YFKfq9wrg1xWgGCLrBf/u9MGB65E3YMisx49wplskUsPxkw9+YSNOBPFqLBt8020ES53fBsQZ5/84FkLLkznZQ==}

  '@traqula/algebra-transformations-1-1@1.3.1':
    resolution: {integrity: sha512-dEsxZF6nvWIT7G5AoWqXVmb4/vG7Bm7sFkPinYgRgBwZlGtTarXP+r6PRCvRKO2BjnWwRh84Wq7tpnaKCT1EPg==}

  '@traqula/algebra-transformations-1-2@1.3.1':
    resolution: {integrity: sha512-Cp2qUStYnVGtf/iwfIQ30y14uK0WMafofoCSaQqMD8LtH1P4ljG6PtDgaUTQfMemRNutFavVaxTFLT1H10Sopg==}

  '@traqula/chevrotain@1.1.0':
    resolution: {integrity: sha512-VpcoQKb2ZnsOQPlPO2mE9hfR0Aidp7drwTCtaXfpdRHGkXeQ5Nv4rnxmxwUoEDRzu6b/3z4n8oTd+sYhe4fAaA==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/core@1.3.0':
    resolution: {integrity: sha512-xVp6sblElVsZeeXIQQ8KNRiUFqobNT/IfgWNymlUlICi69aLJWydSWsKcH+TnS5Sz7LW2BoFpoQiIcErXaXPfQ==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/generator-sparql-1-1@1.3.1':
    resolution: {integrity: sha512-pd5zyDgBfKIWnca6iqd7UBT3e0/nLQekmPV8DrwPBoEp205GCHAfsg/y9MF3OIAdICLft+HgoI8gw1+60m19Zg==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/generator-sparql-1-2@1.3.1':
    resolution: {integrity: sha512-PmECpI/1DXndH3q+Fh7e+vtWHrp8JdRrjrH9eeVxsYYBwjQkJh/OvdBpEeO0F86zeL8bph23YUWyqLMMGBkd0Q==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/parser-sparql-1-1@1.3.1':
    resolution: {integrity: sha512-cqbIuNWz+kTarei9pMN+4RQZ6QgSDAeiE9GbyyIfKXIrdueT1uvh+qdxDUcSkoguVzrEgX0pJYveHJaJzWn5EQ==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/parser-sparql-1-2@1.3.1':
    resolution: {integrity: sha512-okH5ZI5xwAvGyPOP/yxKEjzMV3or37VqA6wDzb1rZAzd8kvsD7B0K8dPT43KSyyMJVW+SzWE+g1HVn5PIOKfuw==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/rules-sparql-1-1@1.3.0':
    resolution: {integrity: sha512-gH33RiH7enfowRVGG95IalM+icTQxVZ/bD0WeTK/235PpjzSiUK0jTd/N3CpNc1BJOUZf6I/VHrqnMPjNf51Mg==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/rules-sparql-1-2@1.3.0':
    resolution: {integrity: sha512-99msP9fLH7Q3pxE4qsELFFQK14batpdC4IRyqWB6FMqcqZ80fl2eFcfg5e5mPzJ9dj7K5+kMpt9lKYvFmIXwxw==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@turbo/darwin-64@2.11.14':
    resolution: {integrity: sha512-ti7YYdhZf2RemBVwDAl1fp3GfpnmSX/mT6tfMzAroFhg6r/b4fB+bTUGLCH8sHDe4Bg2uy91mM4ASsrc84NDRg==}
    cpu: [x64]
    os: [darwin]

  '@turbo/darwin-arm64@2.11.14':
    resolution: {integrity: sha512-4kT3JrXkyn9DHvBmwkFJBxN1uz83cXoHl/JSlwyi2QADpVhb63Wj8ItRFNssOQcIl5siU44EL0eiXz7JIBQrng==}
    cpu: [arm64]
    os: [darwin]

  '@turbo/linux-64@2.11.14':
    resolution: {integrity: sha512-AqmDeAQy8w4ABe4PQ9letFbE6OW/2VZu+O6yG9mxTPoXtc4kMR3sG6k4oJnzrt01bc7S5csVgxL80zqbp8NMOA==}
    cpu: [x64]
    os: [android, linux]

  '@turbo/linux-arm64@2.11.14':
    resolution: {integrity: sha512-iOWbqKASlqtE0hvOAgvdxZkAeC/oeZIzkGNpwjXFHZh+VpGo83PkB5e+LHY04f0/0xxOfCTD75fQ4QCKjGk6Mw==}
    cpu: [arm64]
    os: [android, linux]

  '@turbo/windows-64@2.11.14':
    resolution: {integrity: sha512-Yg1b0RZLzcahJiaJKkYdPkFzZjrNBoffe+3moSXsXlHQQD5SW7hrn6xLhwtRdUCjK3wmQbaM9Dt/vKoNun2O5Q==}
    cpu: [x64]
    os: [win32]

  '@turbo/windows-arm64@2.11.14':
    resolution: {integrity: sha512-jPN+YTn5XkP7OY8Wh2qhdbF4XuBCFjIJDAwse2Vp3hHVCxGnosnKYr4bf7Mm1qECxWdeipFObb9WMhA3fvhEAA==}
    cpu: [arm64]
    os: [win32]

  '@types/better-sqlite3@7.6.13':
    resolution: {integrity: sha512-NMv9ASNARoKksWtsq/SHakpYAYnhBrQgGD8zkLYk/jaK8jUGn08CfEdTRgYhMypUQAfzSP8W6gNLe0q19/t4VA==}

  '@types/chai@5.2.3':
    resolution: {integrity: sha512-Mw558oeA9fFbv65/y4mHtXDs9bPnFMZAL/jxdPFUpOHHIXX91mcgEHbS5Lahr+pwZFR8A7GQleRWeI6cGFC2UA==}

  '@types/deep-eql@4.0.2':
    resolution: {integrity: sha512-c9h9dVVMigMPc4bwTvC5dxqtqJZwQPePsWjPlpSOnojbor6pGqdk541lfA7AqFQr5pB1BRdq0juY9db81BwyFw==}

  '@types/estree@1.0.11':
    resolution: {integrity: sha512-YBdNe5JcjYR0sPhJW1QIeRCmI11YhYvaRuGCs9+WCeTTb+Yhb2BE2XMe5/wAqF10FK5g3+q1PDhQABfT7aX0gg==}

  '@types/http-link-header@1.0.7':
    resolution: {integrity: sha512-snm5oLckop0K3cTDAiBnZDy6ncx9DJ3mCRDvs42C884MbVYPP74Tiq2hFsSDRTyjK6RyDYDIulPiW23ge+g5Lw==}

  '@types/imurmurhash@0.1.4':
    resolution: {integrity: sha512-Zo/QlTiAvOP3pd9nuPOw33k0l/QssLOBrriShWzUE4qhIZByIF3rCoyF8ZTxdyFTUM2mYljYLqMUeLvA3NJUmQ==}

  '@types/minimist@1.2.5':
    resolution: {integrity: sha512-hov8bUuiLiyFPGyFPE1lwWhmzYbirOXQNNo40+y3zow8aFVTeyn3VWL0VFFfdNddA8S4Vf0Tc062rzyNr7Paag==}

  '@types/n3@1.26.4':
    resolution: {integrity: sha512-PFEJWfs9mL7yLgjHpmVI/BfpZZPrsaDkUN8YiQXJoz8MkBsCYXys0DSo0r20y3+zqQupbUqxAYb8fFe8kbCbTQ==}

  '@types/negotiator@0.6.5':
    resolution: {integrity: sha512-MPOlB48mfWhoUlynY0ga7CFsXIPcH6vGPkjzXMn2p+4PH1QUyn2KPtw0hrLLmO6SaX4zse3X6h2x/083vveAlA==}

  '@types/node@18.19.130':
    resolution: {integrity: sha512-GRaXQx6jGfL8sKfaIDD6OupbIHBr9jv7Jnaml9tB7l4v068PAOXqfcujMMo5PhbIs6ggR1XODELqahT2R8v0fg==}

  '@types/node@20.19.43':
    resolution: {integrity: sha512-6oYBAi5ikg4Pl+kGsoYtawUMBT2zZMCvPNF7pVLnHZfd1zf38DRiWn/gT01RYCdUqkv7Fhr+C9ot4/tb+2sVvA==}

  '@types/node@24.19.5':
    resolution: {integrity: sha512-ec/rFZqAUZi/EC7ULlCz+5PA1LhVyJRuKosNWxIwxqmTBl2s3HrNfHePxJboPKzzjPl4POoSp1b0bSyrjz2sRQ==}

  '@types/readable-stream@2.3.15':
    resolution: {integrity: sha512-oM5JSKQCcICF1wvGgmecmHldZ48OZamtMxcGGVICOJA8o8cahXC1zEVAif8iwoc5j8etxFaRFnf095+CDsuoFQ==}

  '@types/readable-stream@4.0.25':
    resolution: {integrity: sha512-7GsxL8Wd5X3jh73/qgW7WCnbBvGSdD8U3E4Jiuus3/8I+PN20DtlkJtwFhr/sImXfDDQ2Z03i/9wNiIF3TVSsw==}

  '@types/semver@7.8.0':
    resolution: {integrity: sha512-1mAINjtQCXXeLkJ9ehXkwOcBpqtLxiVtKhpUf83DdRNdQKV0iXZpaHYqRr7nj+wvxuJzoAmAwXI+sCNMv1CzLQ==}

  '@types/spark-md5@3.0.5':
    resolution: {integrity: sha512-lWf05dnD42DLVKQJZrDHtWFidcLrHuip01CtnC2/S6AMhX4t9ZlEUj4iuRlAnts0PQk7KESOqKxeGE/b6sIPGg==}

  '@types/sparqljs@3.1.12':
    resolution: {integrity: sha512-zg/sdKKtYI0845wKPSuSgunyU1o/+7tRzMw85lHsf4p/0UbA6+65MXAyEtv1nkaqSqrq/bXm7+bqXas+Xo5dpQ==}

  '@types/triple-beam@1.3.5':
    resolution: {integrity: sha512-6WaYesThRMCl19iryMYP7/x2OVgCtbIVflDGFpWnb9irXI3UjYE4AzmYuiUKY1AJstGijoY+MgUszMgRxIYTYw==}

  '@types/uritemplate@0.3.6':
    resolution: {integrity: sha512-31BMGZ8GgLxgXxLnqg4KbbyYJjU1flhTTD2+PVQStVUPXSk0IIpK0zt+tH3eLT7ZRwLnzQw6JhYx69qza3U0wg==}

  '@types/uuid@10.0.0':
    resolution: {integrity: sha512-7gqG38EyHgyP1S+7+xomFtL+ZNHcKv6DwNaCZmJmo1vgMugyF3TCnXVg4t1uk89mLNwnLtnY3TpOpCOyp1/xHQ==}

  '@types/yargs-parser@21.0.3':
    resolution: {integrity: sha512-I4q9QU9MQv4oEOz4tAHJtNz1cwuLxn2F3xcc2iV5WdqLPpUnj30aUuxt1mAxYTG+oe8CZMV/+6rU4S4gRDzqtQ==}

  '@types/yargs@17.0.35':
    resolution: {integrity: sha512-qUHkeCyQFxMXg79wQfTtfndEC+N9ZZg76HJftDJp+qH2tV7Gj4OJi7l+PiWwJ+pWtW8GwSmqsDj/oymhrTWXjg==}

  '@typescript/typescript-aix-ppc64@7.1.2':
    resolution: {integrity: sha512-YsNgZa+GznqU44qLeZgixR7cwSCJO9WHuI0bf7CtPV8Z1knfzy5kIU/I+P5b4BLtNNLyz6OAbDHLzCFN+jJLpg==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [aix]

  '@typescript/typescript-android-arm64@7.1.2':
    resolution: {integrity: sha512-n2PyVOnlJtU4vqVxi2U3DknIcKjuGwGgXBiOjo3UOmF2isK3a14iZGTeNBjUZSGcmaU2t8OBuEXOtq3oPv5Iqw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [android]

  '@typescript/typescript-darwin-arm64@7.1.2':
    resolution: {integrity: sha512-ROVgh8dtipoZEPF/9iT0KXjmSYYqEvJkE0lZ04hCOXuJM7aaZk/cqorkjTTxTg5flNNmgTkinIMKLso7xsqQAA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [darwin]

  '@typescript/typescript-darwin-x64@7.1.2':
    resolution: {integrity: sha512-M6lYqP/RRk/R7qhC1/1w529Ta9j+xPmPC07VVqJffPRDcSeV6gapFu3z6kpjv8pt5D3ukjjonG7OZ+6laa4A9Q==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [darwin]

  '@typescript/typescript-freebsd-arm64@7.1.2':
    resolution: {integrity: sha512-HwXqnoIqGZw5Tqkg6rErOfs2LSsvQDJ1+QwoPVVVlS5UI9mUIc0/h+yAO6guvSn4gg9RqfcvxP2kcIIV4CxGGw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [freebsd]

  '@typescript/typescript-freebsd-x64@7.1.2':
    resolution: {integrity: sha512-rrb0b6dPAgqvLCu6/dz7+urwmnikpWlbo7f75GjZTL1yZzM0KTiDH3o+2uKorWW0U2+EoUHnzDxMKKWOFXB/0A==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [freebsd]

  '@typescript/typescript-linux-arm64@7.1.2':
    resolution: {integrity: sha512-zq0kYEeJC23DfgGqh8muxOJEAhNxbWpsHpjz1iSex7sO7mX5tGZsLPmIGQO7IkJPQYNLxSQRX4FHpvH094uT1w==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [linux]

  '@typescript/typescript-linux-arm@7.1.2':
    resolution: {integrity: sha512-FyanH4+/SarhqHEKDgTEObfKxoIWAlyMCwU37gAoZY9S3Fz6IOttqXQzL4QWac2hGZglbLw8RWyNiDcU9gGO0Q==}
    engines: {node: '>=16.20.0'}
    cpu: [arm]
    os: [linux]

  '@typescript/typescript-linux-loong64@7.1.2':
    resolution: {integrity: sha512-0KSGwfqibTsLMvWZ7Y7jqZNeGYLpi8ckcbW9Ucm9/nuyIrbo305TcQcpDw0Cr+Mq5+LNnCLyYBjAsqtOb9q13w==}
    engines: {node: '>=16.20.0'}
    cpu: [loong64]
    os: [linux]

  '@typescript/typescript-linux-mips64el@7.1.2':
    resolution: {integrity: sha512-XOOBsphHfdsTli6N7YE7NjkEVimdEABnlM1uebgI7nkmPJfJNjWcx9+y90UnKL/vY6w84XriVtClZySTb4VUTQ==}
    engines: {node: '>=16.20.0'}
    cpu: [mips64el]
    os: [linux]

  '@typescript/typescript-linux-ppc64@7.1.2':
    resolution: {integrity: sha512-39qp4v0NxL4XMmTpFks6IMSgsDmJnXKXCF7X/QQav3saRdETDIqd2CVN+z3zr/h9xywlwSt3/d+Wf7lmcn3Yow==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [linux]

  '@typescript/typescript-linux-riscv64@7.1.2':
    resolution: {integrity: sha512-DLoZiLLG20x0PijSJ6dNzxrrzyTNRSzxg5tJQitP1kUp7noNuaZgVR2LGBnv0/wZQzvTNJZZ1JY5Accsu5GLXQ==}
    engines: {node: '>=16.20.0'}
    cpu: [riscv64]
    os: [linux]

  '@typescript/typescript-linux-s390x@7.1.2':
    resolution: {integrity: sha512-QM2qw0r6ipAknjGP+MAudLz8A6AWOy+Omy0MI7sFGRfP4XqcHOStZLS4IQa24wyfB6IilEo0jBnEcBpmIcRwyQ==}
    engines: {node: '>=16.20.0'}
    cpu: [s390x]
    os: [linux]

  '@typescript/typescript-linux-x64@7.1.2':
    resolution: {integrity: sha512-LSv/JtN5OWFCbptROBUlqgGaYF1f7oF8jDCvrZiGIUQJZZEfCWI6QPVzV3L/o8at0PavPSzrjVhfUPdpJvg0cg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [linux]

  '@typescript/typescript-netbsd-arm64@7.1.2':
    resolution: {integrity: sha512-SIdelBM3Ez7gnKRKX7E+G3amRZxOfFOXNBG1+ctQ2o1WwXu1xv9vFUJZMNtEphmAA+X/kn1qMICra3Ere6xnBw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [netbsd]

  '@typescript/typescript-netbsd-x64@7.1.2':
    resolution: {integrity: sha512-2ARc0RcV2C4ZMk5IGY2F7CwxQG109haDqKhW/ipjcqwcpirBA6Hsco80Fd1BEmEsEZZxRCNRsOTYDmry4hmvjg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [netbsd]

  '@typescript/typescript-openbsd-arm64@7.1.2':
    resolution: {integrity: sha512-7jGJg4ONS55EDZ1XM9NjAh8KMzs12d8Z5D9fNmXZCENUV9w9DsbTi6+tuJkZz+duv/2qwG4DN/uAjl/Hjld/mw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [openbsd]

  '@typescript/typescript-openbsd-x64@7.1.2':
    resolution: {integrity: sha512-9eVxgWWbFYKitj1QdWooGuGtkRi9/G0voRkavzDSofnCeKk66fGTRnpl77JoeQvrQURQu2NdbE6W+1giO6Mpnw==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [openbsd]

  '@typescript/typescript-sunos-x64@7.1.2':
    resolution: {integrity: sha512-o38jupUDH8Q+JE1i8CKZU4Qo54LTmpwXec0zajQ9L/hxSR/C/9NRYWa1oTM5KOBIAiPKThx5zCWNs0UNEfIeLg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [sunos]

  '@typescript/typescript-win32-arm64@7.1.2':
    resolution: {integrity: sha512-rX04yghyJ/j+MHeTZ4tF+UEGxJd5ou3vN8/MhEP1HyiGwxDx+di6AWv7jfQppBW5L31d9eIraIgkI64SDwYiFA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [win32]

  '@typescript/typescript-win32-x64@7.1.2':
    resolution: {integrity: sha512-SNVdGaIOq1Ju3DwgbFp6ZgO3mLjR2Glav8VZkTVcfl3yrVVnU5XXKHLHzSNuuQzh/eB72A/+ekqeJ3vr8ofvgQ==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [win32]

  '@vitest/expect@4.1.12':
    resolution: {integrity: sha512-vFlTt+YEu9WBpNjdGayNmlMVzrWPi1+sv853/7t2FU7hpO5gAFBKHzQmkCq5Xjpr+evegF2994LQT3hF3mRlqQ==}

  '@vitest/mocker@4.1.12':
    resolution: {integrity: sha512-fKShNpKZzupWZuY0z7egydvL0sqW4INEZBEExMBMAa6izlENEVHwoXgdaTCaBZ5fwlr4xf2o1wXC83n9RpO+NA==}
    peerDependencies:
      msw: ^2.4.9
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      msw:
        optional: true
      vite:
        optional: true

  '@vitest/pretty-format@4.1.12':
    resolution: {integrity: sha512-XW9O8+Mxx4VpCtkYdMJLZQQwsVryP9wk7cPKDxtXFfwSak6yRh5+2fep/Y0XF/ElBvJHq8bcYdi6aeuai0opZA==}

  '@vitest/runner@4.1.12':
    resolution: {integrity: sha512-NKlVKCr5QnCe8jijdMnmkpHHU+WTqiLFR6G0pHji9uRjXK9xJl1k1nTw6F3pOOj2PDcsDt2GKQMI7wIsaT491w==}

  '@vitest/snapshot@4.1.12':
    resolution: {integrity: sha512-ko1y1Qgb/slzQ9mr+b89Cuqud8WG1TKtsPD8r7ZUBdvVOGt85Af2HwCqHujrhwJq95hs/9RM7fcAPg57o1vlzw==}

  '@vitest/spy@4.1.12':
    resolution: {integrity: sha512-RGq9x4JNGNTZHEJxvN0oSiJjeSCExm0n2gZKKJZHY9cX5AVA6M7VJILBT3ZJ/tJ/0J9uWT7fETV9/btoi//vSg==}

  '@vitest/utils@4.1.12':
    resolution: {integrity: sha512-Q3awXrwOfEV+qc3WmO5ONyE0yO7Q1gQ9/oyHxGLZ/pl7N3NO/ZztqQwKLuwMkV+CA1JYSIeO3gkHnRDIo4AVaA==}

  abort-controller@3.0.0:
    resolution: {integrity: sha512-h8lQ8tacZYnR3vNQTgibj+tODHI5/+l06Au2Pcriv/Gmet0eaj4TwWH41sO9wnHDiQsEj19q0drzdWdeAHtweg==}
    engines: {node: '>=6.5'}

  abstract-logging@2.0.1:
    resolution: {integrity: sha512-2BjRTZxTPvheOvGbBslFSYOUkr+SjPtOnrLP33f+VIWLzezQpZcqVg7ja3L4dBXmzzgwT+a029jRx5PCi3JuiA==}

  ajv-formats@3.0.1:
    resolution: {integrity: sha512-8iUql50EUR+uUcdRQ3HDqa6EVyo3docL8g5WJ3FNcWmu62IbkGUue/pEyLBW8VGKKucTPgqeks4fIU1DA4yowQ==}
    peerDependencies:
      ajv: ^8.0.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv@8.20.0:
    resolution: {integrity: sha512-Thbli+OlOj+iMPYFBVBfJ3OmCAnaSyNn4M1vz9T6Gka5Jt9ba/HIR56joy65tY6kx/FCF5VXNB819Y7/GUrBGA==}

  ansi-regex@5.0.1:
    resolution: {integrity: sha512-quJQXlTSUGL2LH9SUXo8VwsY4soanhgo6LNSm84E1LBcE8s3O0wpdiRzyR9z/ZZJMlMWv37qOOb9pdJlMUEKFQ==}
    engines: {node: '>=8'}

  ansi-styles@4.3.0:
    resolution: {integrity: sha512-zbB9rCJAT1rbjiVDb2hqKFHNYLxgtk8NURxZ3IZwD3F6NtxbXZQCnnSi1Lkx+IDohdPlFp222wVALIheZJQSEg==}
    engines: {node: '>=8'}

  arrayify-stream@2.0.1:
    resolution: {integrity: sha512-z8fB6PtmnewQpFB53piS2d1KlUi3BPMICH2h7leCOUXpQcwvZ4GbHHSpdKoUrgLMR6b4Qan/uDe1St3Ao3yIHg==}

  assertion-error@2.0.1:
    resolution: {integrity: sha512-Izi8RQcffqCeNVgFigKli1ssklIbpHnCYc6AknXGYoB6grJqyeby7jv12JUQgmTAnIDnbck1uxksT4dzN3PWBA==}
    engines: {node: '>=12'}

  async@3.2.6:
    resolution: {integrity: sha512-htCUDlxyyCLMgaM3xXg0C0LW2xqfuQ6p05pCEIsXuyQ+a1koYKTuBMzRNwmybfLgvJDMd0r1LTn4+E0Ti6C2AA==}

  asynciterator@3.10.0:
    resolution: {integrity: sha512-eDOBoUf2m+4ht0ETVn2SCfuBIZZ6UWyyQbP++LRPKoK7PmrCQq37pJ6vRvyef4o1Pn+CwWnzMlkXxGdh/krVIw==}

  asyncjoin@1.2.5:
    resolution: {integrity: sha512-zOiIPVKNo1S1YvpCUkGTn4VehJEiinG2WUNsr85fhrna/UlqJrbdfZ9RQfvCkehUU2zDXj+QX3PWSd9oq3+Plg==}

  atomic-sleep@1.0.0:
    resolution: {integrity: sha512-kNOjDqAh7px0XWNI+4QbzoiR/nTkHAWNud2uvnJquD1/x5a7EQZMJT0AczqK0Qn67oY/TTQ1LbUKajZpp3I9tQ==}
    engines: {node: '>=8.0.0'}

  avvio@9.3.1:
    resolution: {integrity: sha512-QyTKW61/qlba+cUQBm/sT9X8lri4UdomqSDwCnrnj1IvLVDRRiXRkz4CgBRWB+/cmfC7SK5WQc8T1vSdGvaUcQ==}

  base64-js@1.5.1:
    resolution: {integrity: sha512-AKpaYlHn8t4SVbOHCy+b5+KKgvR4vrsD8vbvrbiQJps7fKDTkjkDry6ji0rUJjC0kzbNePLwzxq8iypo41qeWA==}

  better-sqlite3@12.11.1:
    resolution: {integrity: sha512-dq9AtApgg5PGFtBzPFSBl3HZQjHok5gaQCM6zh2Yk0aSmDCs1CbnVI8/HgASQkNKsWFpseIO9beg5xxpYhbIfA==}
    engines: {node: 20.x || 22.x || 23.x || 24.x || 25.x || 26.x}

  bignumber.js@11.1.5:
    resolution: {integrity: sha512-6WmzCNtUnfKpbozq+hOgWaZMMzORmYBwF1xZScyoIX3QRYWeKTtxxwDOW5tIz7C9BdjkIYHGTcelCLkXg0mndw==}

  bignumber.js@9.3.1:
    resolution: {integrity: sha512-Ko0uX15oIUS7wJ3Rb30Fs6SkVbLmPBAKdlm7q9+ak9bbIeFf0MwuBsQV6z7+X768/cHsfg+WlysDWJcmthjsjQ==}

  bindings@1.5.0:
    resolution: {integrity: sha512-p2q/t/mhvuOj/UeLlV6566GD/guowlr0hHxClI0W9m7MWYkL1F0hLo+0Aexs9HSPCtR1SXQ0TD3MMKrXZajbiQ==}

  bl@4.1.0:
    resolution: {integrity: sha512-1W07cM9gS6DcLperZfFSj+bWLtaPGSOHWhPiGzXmvVJbRLdG82sH/Kn8EtW1VqWVA54AKf2h5k5BbnIbwF3h6w==}

  buffer@5.7.1:
    resolution: {integrity: sha512-EHcyIPBQ4BSGlvjB16k5KgAJ27CIsHY/2JBmCRReo48y9rQ3MaUzWX3KVlBa4U7MyX02HdVj0K7C3WaB3ju7FQ==}

  buffer@6.0.3:
    resolution: {integrity: sha512-FTiCpNxtwiZZHEZbcbTIcZjERVICn9yq/pDFkTl95/AxzD1naBctN7YO68riM/gLSDY7sdrMby8hofADYuuqOA==}

  bullmq@6.7.12:
    resolution: {integrity: sha512-BX/l7E8qRIT1XEhi6rPBdK5o8Es1UsuDi3mFCJBOaPXg1YYmGg19gthPn1U0dI0D/NUv6npVxSk9kEosrFmM6A==}
    engines: {node: '>=14.18.0'}
    peerDependencies:
      bullmq-otel: '>=2.0.0'
      ioredis: '>=5.0.0'
      pg: '>=8.0.0'
      redis: '>=5.0.0'
    peerDependenciesMeta:
      bullmq-otel:
        optional: true
      ioredis:
        optional: true
      pg:
        optional: true
      redis:
        optional: true

  canonicalize@1.0.8:
    resolution: {integrity: sha512-0CNTVCLZggSh7bc5VkX5WWPWO+cyZbNd07IHIsSXLia/eAq+r836hgk+8BKoEh7949Mda87VUOitx5OddVj64A==}

  canonicalize@2.1.0:
    resolution: {integrity: sha512-F705O3xrsUtgt98j7leetNhTWPe+5S72rlL5O4jA1pKqBVQ/dT1O1D6PFxmSXvc0SUOinWS57DKx0I3CHrXJHQ==}
    hasBin: true

  chai@6.3.0:
    resolution: {integrity: sha512-XWAtwJ6OHO+tj0EKCs0Y2UamnyOxseZWltU4x2U2wh8g4AigdjwvtUjvLP2tqkA/avxHEtzxNaqGq/YGNwckKg==}
    engines: {node: '>=18'}

  chownr@1.1.4:
    resolution: {integrity: sha512-jJ0bqzaylmJtVnNgzTeSOs8DPavpbYgEr/b0YL8/2GO3xJEhInFmhKMUnEJQjZumK7KXGFhUy89PrsJWlakBVg==}

  cliui@8.0.1:
    resolution: {integrity: sha512-BSeNnyus75C4//NQ9gQt1/csTXyo/8Sb+afLAkzAptFuMsod9HFokGNudZpi/oQV73hnVK+sR+5PVRMd+Dr7YQ==}
    engines: {node: '>=12'}

  cluster-key-slot@1.1.1:
    resolution: {integrity: sha512-rwHwUfXL40Chm1r08yrhU3qpUvdVlgkKNeyeGPOxnW8/SyVDvgRaed/Uz54AqWNaTCAThlj6QAs3TZcKI0xDEw==}
    engines: {node: '>=0.10.0'}

  color-convert@2.0.1:
    resolution: {integrity: sha512-RRECPsj7iu/xb5oKYcsFHSppFNnsj/52OVTRKb4zP5onXwVF3zVmmToNcOfGC+CRDpfK/U584fMg38ZHCaElKQ==}
    engines: {node: '>=7.0.0'}

  color-convert@3.1.3:
    resolution: {integrity: sha512-fasDH2ont2GqF5HpyO4w0+BcewlhHEZOFn9c1ckZdHpJ56Qb7MHhH/IcJZbBGgvdtwdwNbLvxiBEdg336iA9Sg==}
    engines: {node: '>=14.6'}

  color-name@1.1.4:
    resolution: {integrity: sha512-dOy+3AuW3a2wNbZHIuMZpTcgjGuLU/uBL/ubcZF9OXbDo8ff4O8yVp5Bf0efS8uEoYo5q4Fx7dY9OgQGXgAsQA==}

  color-name@2.1.1:
    resolution: {integrity: sha512-p2FdgwVx1a9yWBHP2wI0VgShkDpgN4kZISkxdNipGBJWpa5G6b04OINlVWCyJj0JmfvcPrgqt95E9k8yvaOJFg==}
    engines: {node: '>=12.20'}

  color-string@2.1.4:
    resolution: {integrity: sha512-Bb6Cq8oq0IjDOe8wJmi4JeNn763Xs9cfrBcaylK1tPypWzyoy2G3l90v9k64kjphl/ZJjPIShFztenRomi8WTg==}
    engines: {node: '>=18'}

  color@5.0.3:
    resolution: {integrity: sha512-ezmVcLR3xAVp8kYOm4GS45ZLLgIE6SPAFoduLr6hTDajwb3KZ2F46gulK3XpcwRFb5KKGCSezCBAY4Dw4HsyXA==}
    engines: {node: '>=18'}

  commander@14.0.3:
    resolution: {integrity: sha512-H+y0Jo/T1RZ9qPP4Eh1pkcQcLRglraJaSLoyOtHxu6AapkjWVCy2Sit1QQ4x3Dng8qDlSsZEet7g5Pq06MvTgw==}
    engines: {node: '>=20'}

  componentsjs@6.4.0:
    resolution: {integrity: sha512-H3AmzWARyQB5V/XJ7brjnFVfqywedjVFX3n528GKjEpQvNY4HXu5CBOAWDADjeSC42cufVc7C+J+cGTsgeKRzg==}
    hasBin: true

  content-type@2.1.0:
    resolution: {integrity: sha512-mj7UPXE0jaqaOsukNZRUEfEi2AcL7C/vwmwcHV0O97eO1E1pxBZuyjlZrx5seTaNBg1U6+o35wpa35Qfcc+7ag==}
    engines: {node: '>=18'}

  convert-source-map@2.0.0:
    resolution: {integrity: sha512-Kvp459HrV2FEJ1CAsi1Ku+MY3kasH19TFykTz2xWmMeq6bk2NU3XXvfJ+Q61m0xktWwt+1HSYf3JZsTms3aRJg==}

  cookie@2.0.2:
    resolution: {integrity: sha512-SL0cVuEdETEp7pN0FuZb01toc3vnODEfVUCooxG1SJN0yIirh7JMb9X9bvfCFf0vzzbT68RdbKDHYTiWy7a7iw==}
    engines: {node: '>=22'}

  crelt@1.0.7:
    resolution: {integrity: sha512-aK6BbWfhf4U/wCcLHKPJl/xa6VkVstRaPywWtMKGwuOLc/wZTyQYuoxgvZnNsBvv7Kg3YTBQYYBCggcviQczuA==}

  cron-parser@5.10.7:
    resolution: {integrity: sha512-ST6Y7vq40qyah/5sGTKpj2DpABiRL9khy8xC+amICUXbwAWXzzzWs11wxyV/hG+SVQHMLyUKRxBZpqElsJo8+Q==}
    engines: {node: '>=18'}

  cross-fetch@3.2.0:
    resolution: {integrity: sha512-Q+xVJLoGOeIMXZmbUK4HYk+69cQH6LudR0Vu/pRm2YlU/hDV9CiS0gKUMaWY5f2NeUH9C1nV3bsTlCo0FsTV1Q==}

  debug@4.4.3:
    resolution: {integrity: sha512-RGwwWnwQvkVfavKVt22FGLw+xYSdzARwm0ru6DhTVA3umU5hZc28V3kO4stgYryrTlLpuvgI9GiijltAjNbcqA==}
    engines: {node: '>=6.0'}
    peerDependencies:
      supports-color: '*'
    peerDependenciesMeta:
      supports-color:
        optional: true

  decompress-response@6.0.0:
    resolution: {integrity: sha512-aW35yZM6Bb/4oJlZncMH2LCoZtJXTRxES17vE3hoRiowU2kWHaJKFkSBDnDR+cm9J+9QhXmREyIfv0pji9ejCQ==}
    engines: {node: '>=10'}

  deep-extend@0.6.0:
    resolution: {integrity: sha512-LOHxIOaPYdHlJRtCQfDIVZtfw/ufM8+rVj649RIHzcm/vGwQRXFt6OPqIFWsm2XEMrNIEtWR64sY1LEKD2vAOA==}
    engines: {node: '>=4.0.0'}

  denque@2.1.0:
    resolution: {integrity: sha512-HVQE3AAb/pxF8fQAoiqpvg9i3evqug3hoiwakOyZAwJm+6vZehbkYXZ0l4JxS+I3QxM97v5aaRNhj8v5oBhekw==}
    engines: {node: '>=0.10'}

  dequal@2.0.3:
    resolution: {integrity: sha512-0je+qPKHEMohvfRTCEo3CrPG6cAzAYgmzKyxRiYSSDkS6eGJdyVJm7WaYA5ECaAD9wLB2T4EEeymA5aFVcYXCA==}
    engines: {node: '>=6'}

  detect-libc@2.1.2:
    resolution: {integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==}
    engines: {node: '>=8'}

  dom-serializer@2.0.0:
    resolution: {integrity: sha512-wIkAryiqt/nV5EQKqQpo3SToSOV9J0DnbJqwK7Wv/Trc92zIAYZ4FlMu+JPFW1DfGFt81ZTCGgDEabffXeLyJg==}

  domelementtype@2.3.0:
    resolution: {integrity: sha512-OLETBj6w0OsagBwdXnPdN0cnMfF9opN69co+7ZrbfPGrdpPVNBUj02spi6B1N7wChLQiPn4CSH/zJvXw56gmHw==}

  domhandler@5.0.3:
    resolution: {integrity: sha512-cgwlv/1iFQiFnU96XXgROh8xTeetsnJiDsTc7TYCLFd9+/WNkIqPTxiM/8pSd8VIrhXGTf1Ny1q1hquVqDJB5w==}
    engines: {node: '>= 4'}

  domutils@3.2.2:
    resolution: {integrity: sha512-6kZKyUajlDuqlHKVX1w7gyslj9MPIXzIFiz/rGu35uC1wMi+kMhQwGhl4lt9unC9Vb9INnY9Z3/ZA3+FhASLaw==}

  emoji-regex@8.0.0:
    resolution: {integrity: sha512-MSjYzcWNOA0ewAHpz0MxpYFvwg6yjy1NG3xteoqz644VCo/RPgnr1/GGt+ic3iJTzQ8Eu3TdM14SawnVUmGE6A==}

  enabled@2.0.0:
    resolution: {integrity: sha512-AKrN98kuwOzMIdAizXGI86UFBoo26CL21UM763y1h/GMSJ4/OHU9k2YlsmBpyScFo/wbLzWQJBMCW4+IO3/+OQ==}

  end-of-stream@1.4.5:
    resolution: {integrity: sha512-ooEGc6HP26xXq/N+GCGOT0JKCLDGrq2bQUZrQ7gyrJiZANJ/8YDTxTpQBXGMn+WbIQXNVpyWymm7KYVICQnyOg==}

  entities@4.5.0:
    resolution: {integrity: sha512-V0hjH4dGPh9Ao5p0MoRY6BVqtwCjhz6vI5LT8AJ55H+4g9/4vbHx1I54fS0XuclLhDHArPQCiMjDxjaL8fPxhw==}
    engines: {node: '>=0.12'}

  entities@7.0.1:
    resolution: {integrity: sha512-TWrgLOFUQTH994YUyl1yT4uyavY5nNB5muff+RtWaqNVCAK408b5ZnnbNAUEWLTCpum9w6arT70i1XdQ4UeOPA==}
    engines: {node: '>=0.12'}

  es-module-lexer@2.3.2:
    resolution: {integrity: sha512-poHGpORABojJJucnV9KbOavETW8lBVnphkW77ER5/BQ5Fz7oXSoCNek7IH3vR5nRjdsEz926ibFYX8KtLQmdyw==}

  esbuild@0.28.2:
    resolution: {integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==}
    engines: {node: '>=18'}
    hasBin: true

  escalade@3.2.0:
    resolution: {integrity: sha512-WUj2qlxaQtO4g6Pq5c29GTcWGDyd8itL8zTlipgECz3JesAiiOKotd8JU6otB3PACgG6xkJUyVhboMS+bje/jA==}
    engines: {node: '>=6'}

  estree-walker@3.0.3:
    resolution: {integrity: sha512-7RUKfXgSMMkzt6ZuXmqapOurLGPPfgj6l9uRZ7lRGolvk0y2yocc35LdcxKC5PQZdn2DMqioAQ2NoWcrTKmm6g==}

  event-emitter-promisify@1.1.0:
    resolution: {integrity: sha512-uyHG8gjwYGDlKoo0Txtx/u1HI1ubj0FK0rVqI4O0s1EymQm4iAEMbrS5B+XFlSaS8SZ3xzoKX+YHRZk8Nk/bXg==}

  event-target-shim@5.0.1:
    resolution: {integrity: sha512-i/2XbnSz/uxRCU6+NdVJgKWDTM427+MqYbkQzD321DuCQJUqOuJKIA0IM2+W2xtYHdKOmZ4dR6fExsd4SXL+WQ==}
    engines: {node: '>=6'}

  events@3.3.0:
    resolution: {integrity: sha512-mQw+2fkQbALzQ7V0MY0IqdnXNOeTtP4r0lN9z7AAawCXgqea7bDii20AYrIBrFd/Hx0M2Ocz6S111CaFkUcb0Q==}
    engines: {node: '>=0.8.x'}

  expand-template@2.0.3:
    resolution: {integrity: sha512-XYfuKMvj4O35f/pOXLObndIRvyQ+/+6AhODh+OKWj9S9498pHHn/IMszH+gt0fBCRWMNfk1ZSp5x3AifmnI2vg==}
    engines: {node: '>=6'}

  expect-type@1.4.0:
    resolution: {integrity: sha512-KfYbmpRm0VbLjEvVa9yGwCi9GI34xvi7A/HXYWQO65CSD2u3MczUJSuwXKFIxlGsgBQizV9q5J9NHj4VG0n+pA==}
    engines: {node: '>=12.0.0'}

  fast-check@4.11.1:
    resolution: {integrity: sha512-Kj5b8mS4aSm19XLX0jMewF+uixh57G8Uw2kE5vhjXETUuJzAQ6r3j3c3intUplKjbw4q8nq9UkBHeSHw4gw5tA==}
    engines: {node: '>=12.17.0'}

  fast-decode-uri-component@1.0.1:
    resolution: {integrity: sha512-WKgKWg5eUxvRZGwW8FvfbaH7AXSh2cL+3j5fMGzUMCxWBJ3dV3a7Wz8y2f/uQ0e3B6WmodD3oS54jTQ9HVTIIg==}

  fast-deep-equal@3.1.3:
    resolution: {integrity: sha512-f3qQ9oQy9j2AhBe/H9VC91wLmKBCCU/gDOnKNAYG5hswO7BLKj09Hc5HYNz9cGI++xlpDCIgDaitVs03ATR84Q==}

  fast-json-stringify@7.4.2:
    resolution: {integrity: sha512-8ny81GoeOLzhwDjwZ2i8yvjpVvWRgKwYufeOU4oUV9vucQWIq5w3EXL/Ey13uTecitDmjowZvetJchlA0oelyw==}

  fast-querystring@1.1.2:
    resolution: {integrity: sha512-g6KuKWmFXc0fID8WWH0jit4g0AGBoJhCkJMb1RmbsSEUNvQ+ZC8D6CUZ+GtF8nMzSPXnhiePyyqqipzNNEnHjg==}

  fast-uri@3.1.9:
    resolution: {integrity: sha512-hS/0Wt3Ya043oKXs0sIxrMpKQITXhMLIrVAKKXi4gozGC9v7YRWVnXIZzjNPTO02M9BdxLCWqK1yRXgNziVyJQ==}

  fast-uri@4.2.4:
    resolution: {integrity: sha512-ARrctoImibWG27hlPe0Gc93d6HwZBYipqd9QhnXyYzS101vKmqx2J/1R8kzhnnYTph0umtJqu9rqIuYtVDaAOg==}

  fastify@5.12.10:
    resolution: {integrity: sha512-ieKIElsU4FcDj/7IQ9y3WivB9MKY7z5c7g3MkKysqb+kW2aG5cQ9SPTY8DD7sM8uqWq1/PidFT/6GczhUZaaMg==}

  fastq@1.20.5:
    resolution: {integrity: sha512-+dv5giXJKX0KDuv811PTv40wzmuwvan6gane0VJdtiThfHRFUzPIKp+Q9e1kT/oanUDCgj7ppIp8X2E2JWt8KQ==}

  fdir@6.5.0:
    resolution: {integrity: sha512-tIbYtZbucOs0BRGqPJkshJUYdL+SDH7dVM8gjy+ERp3WAUjLEFJE+02kanyHtwjWOnwrKYBiwAmM0p4kLJAnXg==}
    engines: {node: '>=12.0.0'}
    peerDependencies:
      picomatch: ^3 || ^4
    peerDependenciesMeta:
      picomatch:
        optional: true

  fecha@4.2.3:
    resolution: {integrity: sha512-OP2IUU6HeYKJi3i0z4A19kHMQoLVs4Hc+DPqqxI2h/DPZHTm/vjsfC6P0b4jCMy14XizLBqvndQ+UilD7707Jw==}

  fetch-sparql-endpoint@6.2.0:
    resolution: {integrity: sha512-NDbTgK2dPcNA4P2mXVZDbwIA3DY2k2TpEF5+GmCsCNrIbAnAl938JU41SZ2sCSkBXvBoVvb2q5eJ0u7W4K5aog==}
    hasBin: true

  fetch-sparql-endpoint@7.2.0:
    resolution: {integrity: sha512-8J0RuZveKb8ikpAj8Y95S/UfFKeMRtgNNBJKGa+QJfSK2NWcR+QqgUZ77TR2saVvDpOyp89OsV0mIz96V0k1sg==}
    hasBin: true

  file-uri-to-path@1.0.0:
    resolution: {integrity: sha512-0Zt+s3L7Vf1biwWZ29aARiVYLx7iMGnEUl9x33fbB/j3jR81u/O2LbqK+Bm1CDSNDKVtJ/YjwY7TUd5SkeLQLw==}

  find-my-way@9.10.2:
    resolution: {integrity: sha512-gbLMuTm2FV5QiRh/eM0uhL4nyOvbSqqa2K3mASAtkIqxvY8ZmoLOCLMd2syLWT/SyhrvOR7GPxOKj/kcV6o8bg==}
    engines: {node: '>=20'}

  fn.name@1.1.0:
    resolution: {integrity: sha512-GRnmB5gPyJpAhTQdSZTSp9uaPSvl09KoYcMQtsB9rQoOmzs9dH6ffeccH+Z+cv6P68Hu5bC6JjRh4Ah/mHSNRw==}

  fs-constants@1.0.0:
    resolution: {integrity: sha512-y6OAwoSIf7FyjMIv94u+b5rdheZEjzR63GTyZJm5qh4Bi+2YgwLCcI/fPFZkL5PSixOt6ZNKm+w+Hfp/Bciwow==}

  fsevents@2.3.3:
    resolution: {integrity: sha512-5xoDfX+fL7faATnagmWPpbFtwh/R77WmMMqqHGS65C3vvB0YHrgF+B1YmZ3441tMj5n63k0212XNoJwzlhffQw==}
    engines: {node: ^8.16.0 || ^10.6.0 || >=11.0.0}
    os: [darwin]

  get-caller-file@2.0.5:
    resolution: {integrity: sha512-DyFP3BM/3YHTQOCUL/w0OZHR0lpKeGrxotcHWcqNEdnltqFwXVfhEBQ94eIo34AfQpo0rGki4cyIiftY06h2Fg==}
    engines: {node: 6.* || 8.* || >= 10.*}

  github-from-package@0.0.0:
    resolution: {integrity: sha512-SyHy3T1v2NUXn29OsWdxmK6RwHD+vkj3v8en8AOBZ1wBQ/hCAQ5bAQTD02kW4W9tUp/3Qh6J8r9EvntiyCmOOw==}

  graphql-to-sparql@4.0.0:
    resolution: {integrity: sha512-H/wIQFdqvNf6CQs84/+eEb5O/w51HsRv1+XPl6d1nJxLqflYAg9yf6D4a46uqUCw/pxiY5E4JjwyBRdMOgtKsw==}
    hasBin: true

  graphql-to-sparql@6.1.0:
    resolution: {integrity: sha512-AEHBVxnyTc5BzY3S5bIpIdOU6mHspn031ZsJ0+sdIeEcVwicr3tLZ77K0uzTNTD6ID35XZonp3mQRyfzhwVjQA==}
    hasBin: true

  graphql@15.11.0:
    resolution: {integrity: sha512-8k3CvZ3VafZpQhDOOY5/FD6/c9ixG2pUkYBLFOyjI9T5WMrN9AylRWPsPRpI5+PgKXXubTOv/qKWs80TGNOAxA==}
    engines: {node: '>= 10.x'}

  graphql@17.1.0:
    resolution: {integrity: sha512-JKCOa7rSQNrket/JFhuua86hljUO+IIpyUHfKxlKD6FEfbrLX8jc1FDrA0KPKI+s8OspBCF/5npYccAICHXPpQ==}
    engines: {node: ^22.0.0 || ^24.0.0 || >=26.0.0}

  hash.js@1.1.7:
    resolution: {integrity: sha512-taOaskGt4z4SOANNseOviYDvjEJinIkRgmp7LbKP2YTTmVxWBl87s/uzK9r+44BclBSp2X7K1hqeNfz9JbBeXA==}

  htmlparser2@10.1.0:
    resolution: {integrity: sha512-VTZkM9GWRAtEpveh7MSF6SjjrpNVNNVJfFup7xTY3UpFtm67foy9HDVXneLtFVt4pMz5kZtgNcvCniNFb1hlEQ==}

  htmlparser2@8.0.2:
    resolution: {integrity: sha512-GYdjWKDkbRLkZ5geuHs5NY1puJ+PXwP7+fHPRz06Eirsb9ugf6d8kkXav6ADhcODhFFPMIXyxkxSuMf3D6NCFA==}

  http-link-header@1.1.4:
    resolution: {integrity: sha512-xT3GPW6/ZbGuw4UvwHqErSCEjNUlwbQJuZn9/q5U4WEKfp2kENVCAlousG1zLxHeaQ/ffOHUNpWamvkbBW0eNw==}
    engines: {node: '>=6.0.0'}

  ieee754@1.2.1:
    resolution: {integrity: sha512-dcyqhDvX1C46lXZcVqCpK+FtMRQVdIMN6/Df5js2zouUsqG7I6sFxitIC+7KYK29KdXOLHdu9zL4sFnoVQnqaA==}

  immutable@5.2.1:
    resolution: {integrity: sha512-CgXNM1BhKqpMjFHTyqQSk09OWqzHNJ/U4BdeBgXoBdR2DdgBdOSv131cO1/YMgzopqnka3B/i949UaMLEKUxOA==}

  imurmurhash@0.1.4:
    resolution: {integrity: sha512-JmXMZ6wuvDmLiHEml9ykzqO6lwFbof0GG4IkcGaENdCRDDmMVnny7s5HsIgHCbaq0w2MyPhDqkhTUgS2LU2PHA==}
    engines: {node: '>=0.8.19'}

  inherits@2.0.4:
    resolution: {integrity: sha512-k/vGaX4/Yla3WzyMCvTQOXYeIHvqOKtnqBduzTHpzpQZzAskKMhZ2K+EnBiSM9zGSoIFeMpXKxa4dYeZIQqewQ==}

  ini@1.3.8:
    resolution: {integrity: sha512-JV/yugV2uzW5iMRSiZAyDtQd+nxtUnjeLt0acNdw98kKLrvuRVyB80tsREOE7yvGVgalhZ6RNXCmEHkUKBKxew==}

  ioredis@5.11.1:
    resolution: {integrity: sha512-ehuGcf94bQXhfagULNXrJdfnWO38v070jxSx/qE87Kjzmu2fU7ro5EFAb+OPituLqgfyuQaym5DlrNydW2sJ9A==}
    engines: {node: '>=12.22.0'}

  ipaddr.js@2.5.0:
    resolution: {integrity: sha512-aq+t5NAc+cS6rZQQVWC2x98CPqGtKKTMDd4Gaodv0wShnItdKg/51djkGJ1hqH+Oy0ivDftCbSLCQob8zso01w==}
    engines: {node: '>= 10'}

  is-fullwidth-code-point@3.0.0:
    resolution: {integrity: sha512-zymm5+u+sCsSWyD9qNaejV3DFvhCKclKdizYaJUuHA83RLjb7nSuGnddCHGv0hk+KY7BMAlsWeK4Ueg6EV6XQg==}
    engines: {node: '>=8'}

  is-stream@2.0.1:
    resolution: {integrity: sha512-hFoiJiTl63nn+kstHGBtewWSKnQLpyb155KHheA1l39uvtO9nWIop1p3udqPcUd/xbF1VLMO4n7OI6p7RbngDg==}
    engines: {node: '>=8'}

  json-schema-ref-resolver@3.0.1:
    resolution: {integrity: sha512-w+HwgljXpVwZ3IidoUR1qPZxSOQ+NRQWuVe6a5pe8XbHsNZE4UAwVPUvzZagn7yBKbJtt6UJnRFYbNTRPZI45Q==}

  json-schema-traverse@1.0.0:
    resolution: {integrity: sha512-NM8/P9n3XjXhIZn1lLhkFaACTOURQXjWhV4BA/RnOv8xvgqtqpAX9IO4mRQxSx1Rlo4tqzeqb0sOlruaOy3dug==}

  jsonld-context-parser@2.4.0:
    resolution: {integrity: sha512-ZYOfvh525SdPd9ReYY58dxB3E2RUEU4DJ6ZibO8AitcowPeBH4L5rCAitE2om5G1P+HMEgYEYEr4EZKbVN4tpA==}
    hasBin: true

  jsonld-context-parser@3.1.1:
    resolution: {integrity: sha512-Tv3fZBo3t83Em3TB9s8+B2GoXiXTl8R0wzBekIZDSzmu6O/BaXZp2enr/YZ+5AIl5NBEYX/FTbwgFoXehQDqyA==}
    hasBin: true

  jsonld-streaming-parser@4.0.1:
    resolution: {integrity: sha512-6M4y9YGgADk3nXJebbRrxEdMVBJ9bnz+peAvjTXUievopqaE8sg/qml/I6Sp1ln7rpOKffsNZWSre6B7N76szw==}

  jsonld-streaming-parser@5.0.2:
    resolution: {integrity: sha512-Yci8ZGmYi0MRg9MNrfHIqmLHxtHz1uscA1lX5ajZuiNAfMZO9BOxzMnGW8eZ2mq5wHBY2Q0MtIjnfHOHWGDmZA==}

  jsonld-streaming-serializer@3.0.1:
    resolution: {integrity: sha512-lw5Z785Km53DRZ0ngyEamC3ojGdjFRDKvUt3b7lW5e8sqmTc7GHZxFBBw7IIqbb0Wc2WNksoXewmF13FC9bPNg==}

  jsonld-streaming-serializer@4.0.0:
    resolution: {integrity: sha512-YUg5Er7CSWB6+ZiHreBUoBILEttowto/fT654W5a+6iIiAI65Jz023Wtsi/XUCLUkItDWYe6ckYUbCV1aSQbtA==}

  kuler@2.0.0:
    resolution: {integrity: sha512-Xq9nH7KlWZmXAtodXDDRE7vs6DU1gTU8zYDHDiWLSip45Egwq3plLHzPn27NgvzL2r1LMPC1vdqh98sQxtqj4A==}

  light-my-request@6.8.4:
    resolution: {integrity: sha512-As7TK6TLedSWqXyRhISJw2BHXYFsxI7CzmuX2nyJYsh3S7GRoVg/zXpAMbl4SY3Masq8wE/Y0n7a5SSpiNqFAQ==}

  lightningcss-android-arm64@1.33.0:
    resolution: {integrity: sha512-gEpRTalKdosp4Bb8qWtc2iOgE5SeIHlpS1up9bFq2wAyYhl1UdTObYiHe98zEM9SQvSoqQZ1IQD0JNpg3Ml5pg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [android]

  lightningcss-darwin-arm64@1.33.0:
    resolution: {integrity: sha512-Sciaz8eenNTKn9b3t7+xr0ipTp9YxKQY4npwQ3mrRuL0BAVHBLyZxofhaKBAVtzmtRZ/zTyo0/to4B1uWG/Djg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [darwin]

  lightningcss-darwin-x64@1.33.0:
    resolution: {integrity: sha512-Z5UPAxzrjlWNNyGy6i65cJzzvgJ5D3T6wMvs+gWpY9d7qRhANrxqAp6LhxIgZhWEw18RfJTGcRxjuLIBr+m8XQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [darwin]

  lightningcss-freebsd-x64@1.33.0:
    resolution: {integrity: sha512-QQM/Ti/hQajJwCY+RiWuCZ9sdtI/XQk7nDK5vC8kkdwixezOlDgvDx7+RT+QjK6FcFT4MpsuoBnHIo/O3StRRg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [freebsd]

  lightningcss-linux-arm-gnueabihf@1.33.0:
    resolution: {integrity: sha512-N7FVBe6iS24MlM6R/4RBTxGhQheZGs7tiQ9U32UtF75NzP5Q7xWPRqLBCKxlRQRk3rY1jCIPLzx7WzOhuUIRLQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm]
    os: [linux]

  lightningcss-linux-arm64-gnu@1.33.0:
    resolution: {integrity: sha512-j2v/itmy4HlNxlc6voKXYgBqNi0Ng2LShg4z7GufpEgs05P+2suBVyi9I6YHq5uoVFx9ETin3eCEhLVyXGQnKg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-arm64-musl@1.33.0:
    resolution: {integrity: sha512-yiO5ROMuYQgXbC60yjZU5CYSFZGKXL0HFATXt9mHJn1+zW55oCtMI9NfcVhYLMFDL7gV7oBPon/EmMMGg2OvtQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  lightningcss-linux-x64-gnu@1.33.0:
    resolution: {integrity: sha512-ar+Ju7LmcN0Jo4FpL4hpFybwNG9/3A/Br5KW2n2jyODg3MEZXaDYADdemoNS+BDNfMgKvylJLj4S5tyRActuAg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-x64-musl@1.33.0:
    resolution: {integrity: sha512-RYiYbkokw0trfKqqzfF55lginwEPrD3OJDfTuJzFs1MK6iFnDenaz1fqLLtX4ITG3OktJQXOeTaw1awrBAlZPw==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  lightningcss-win32-arm64-msvc@1.33.0:
    resolution: {integrity: sha512-1K+MPfLSFVpphzpdbfkhlWk6wBrTObBzS2T6db10PNOZgR9GoVsAWzwNyuhUYYbTp23j+4RrncfujZ4uAzXvwA==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [win32]

  lightningcss-win32-x64-msvc@1.33.0:
    resolution: {integrity: sha512-OlEICDx/Xl0FqSp4bry8zFnCvGpig3Gl4gCquvYwHuqJKEC1+n9NgDniFvqHGmMv1ZkqDJrDqKKSykTDX+ehuA==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [win32]

  lightningcss@1.33.0:
    resolution: {integrity: sha512-WkUDrojuJs0xkgGf2udWxa3yGBRxPtxUkB79i6aCZLRgc7PM8fZe9TosfPDcvEpQZbuFASnHYmRLBLUbmLOIIA==}
    engines: {node: '>= 12.0.0'}

  logform@2.7.0:
    resolution: {integrity: sha512-TFYA4jnP7PVbmlBIfhlSe+WKxs9dklXMTEGcBCIvLhE/Tn3H6Gk1norupVW7m5Cnd4bLcr08AytbyV/xj7f/kQ==}
    engines: {node: '>= 12.0.0'}

  lru-cache@10.4.3:
    resolution: {integrity: sha512-JNAzZcXrCt42VGLuYz0zfAzDfAvJWW6AfYlDBQyDV5DClI2m5sAmK+OIO7s59XfsRsWHp02jAJrRadPRGTt6SQ==}

  lru-cache@11.6.2:
    resolution: {integrity: sha512-dc+TJW5SVJQK/tHLKO5WjtqdXQi0VJkBrBHAqC14pcPGlVO1XT5XXv7YhXJfJD+vz6ZLtALz4DHgoj7CfSkLBw==}
    engines: {node: 20 || >=22}

  luxon@3.7.2:
    resolution: {integrity: sha512-vtEhXh/gNjI9Yg1u4jX/0YVPMvxzHuGgCm6tC5kZyb08yjGWGnqAjGJvcXbqQR2P3MyMEFnRbpcdFS6PBcLqew==}
    engines: {node: '>=12'}

  magic-string@0.30.21:
    resolution: {integrity: sha512-vd2F4YUyEXKGcLHoq+TEyCjxueSeHnFxyyjNp80yg0XV4vUhnDer/lvvlqM/arB5bXQN5K2/3oinyCRyx8T2CQ==}

  microdata-rdf-streaming-parser@2.0.1:
    resolution: {integrity: sha512-oEEYP3OwPGOtoE4eIyJvX1eJXI7VkGR4gKYqpEufaRXc2ele/Tkid/KMU3Los13wGrOq6woSxLEGOYSHzpRvwA==}

  mimic-response@3.1.0:
    resolution: {integrity: sha512-z0yWI+4FDrrweS8Zmt4Ej5HdJmky15+L2e6Wgn3+iK5fWzb6T3fhNFq2+MeTRb064c6Wr4N/wv0DzQTjNzHNGQ==}
    engines: {node: '>=10'}

  minimalistic-assert@1.0.1:
    resolution: {integrity: sha512-UtJcAD4yEaGtjPezWuO9wC4nwUnVH/8/Im3yEHQP4b67cXlD/Qr9hdITCU1xDbSEXg2XKNaP8jsReV7vQd00/A==}

  minimist@1.2.8:
    resolution: {integrity: sha512-2yyAR8qBkN3YuheJanUpWC5U3bb5osDywNB8RzDVlDwDHbocAJveqqj1u8+SVD7jkWT4yvsHCpWqqWqAxb0zCA==}

  mkdirp-classic@0.5.3:
    resolution: {integrity: sha512-gKLcREMhtuZRwRAfqP3RFW+TK4JqApVBtOIftVgjuABpAtpxhPGaDcfvbhNvD0B8iD1oUr/txX35NjcaY6Ns/A==}

  ms@2.1.3:
    resolution: {integrity: sha512-6FlzubTLZG3J2a/NVCAleEhjzq5oxgHyaCU9yYXvcLsvoVaHJq/s5xXI6/XXP6tz7R9xAOtHnSO/tXtF3WRTlA==}

  msgpackr-extract@3.0.7:
    resolution: {integrity: sha512-/dOQboWnkR1cjm88XyH/cGSivECGgyQu3814+bNUAq5wACQC8Ya/CViB9WApvWJ5Hya/JJQQmUeBFOZj8MLjGA==}
    hasBin: true

  msgpackr@2.1.4:
    resolution: {integrity: sha512-TvP18sX5U3MXoHHSUZen/FagaNTEJObyb8OlnJcNbqN6Ux/oCwYJrHhCOzi31bItyW/Efz1IDnRDKQ23j4ZuvA==}

  n3@1.26.0:
    resolution: {integrity: sha512-SQknS0ua90rN+3RHuk8BeIqeYyqIH/+ecViZxX08jR4j6MugqWRjtONl3uANG/crWXnOM2WIqBJtjIhVYFha+w==}
    engines: {node: '>=12.0'}

  n3@2.13.12:
    resolution: {integrity: sha512-z944NsyJi58WXcYevtNkUL2JhVr0KP6nvED9AgymQq5V35TDaNn1N8kO+OWJk/kj4PR0L/ilWB3d7/bWceg1CQ==}
    engines: {node: '>=12.0'}

  nanoid@3.3.20:
    resolution: {integrity: sha512-uKdg2G3GNCKQn9byYOpxbGqrT2fGO5KRt5J/8b3pok8rT6qxGWF6hxMyJiEYtAf+FVyYuD9hRaDqX5uPFYJ4ZQ==}
    engines: {node: ^10 || ^12 || ^13.7 || ^14 || >=15.0.1}
    hasBin: true

  napi-build-utils@2.0.0:
    resolution: {integrity: sha512-GEbrYkbfF7MoNaoh2iGG84Mnf/WZfB0GdGEsM8wz7Expx/LlWf5U8t9nvJKXSp3qr5IsEbK04cBGhol/KwOsWA==}

  napi-windows-process-start-time@0.1.0:
    resolution: {integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==}
    engines: {node: '>=20'}
    cpu: [x64, arm64]
    os: [win32]

  negotiate@1.0.1:
    resolution: {integrity: sha512-KBCIM4dAIT9j/pSXLHHQbZG74NmKNXTtxU2zHN0HG6uzzuFE01m1UdGoUmVHmACiBuCAOL7KwfqSW1oUQBj/vg==}

  negotiator@1.1.0:
    resolution: {integrity: sha512-NMPBRMJgiQHjbd8phG3Vebdx4kZ1H121rbl5IkMqeOsahptB9BKo/d7oJ3zTXqTgagn2bWlNSXkh0QUGM31RYg==}
    engines: {node: '>=18'}

  node-abi@3.106.0:
    resolution: {integrity: sha512-+CZnaXAsONVtIsB75KZUvNNFnhyUsG8lpAO2Xq5zfLWFjEHNWSQNq6N+aBsqTX32gvCNCtCIrSZL9uNiU1rfJQ==}
    engines: {node: '>=10'}

  node-abort-controller@3.1.1:
    resolution: {integrity: sha512-AGK2yQKIjRuqnc6VkX2Xj5d+QW8xZ87pa1UK6yA6ouUyuxfHuMP6umE5QK7UmTeOAymo+Zx1Fxiuw9rVx8taHQ==}

  node-fetch@2.7.0:
    resolution: {integrity: sha512-c4FRfUm/dbcWZ7U+1Wq0AwCyFL+3nt2bEw05wfxSz+DWpWsitgmSgYmy2dQdWyKC1694ELPqMs/YzUSNozLt8A==}
    engines: {node: 4.x || >=6.0.0}
    peerDependencies:
      encoding: ^0.1.0
    peerDependenciesMeta:
      encoding:
        optional: true

  node-gyp-build-optional-packages@5.2.2:
    resolution: {integrity: sha512-s+w+rBWnpTMwSFbaE0UXsRlg7hU4FjekKU4eyAih5T8nJuNZT1nNsskXpxmeqSK9UzkBl6UgRlnKc8hz8IEqOw==}
    hasBin: true

  object-inspect@1.14.0:
    resolution: {integrity: sha512-IVgHNlp/jwQX271+Xzoq9LZNTWXxZK+cEOrGBOBxXNbn7fapnZ+Ts6TVMgNOuAezwG2wdtnMX97tTPK6VEnuOQ==}
    engines: {node: '>= 0.4'}

  obug@2.2.1:
    resolution: {integrity: sha512-XrsrhT5sybtKI6wakr2SPOlGZWWYbUXZ7a0jT8/QOeAPau+1X/bSegNe5YR75oJmEZQbKningirmGOEJCIk61Q==}
    engines: {node: '>=12.20.0'}

  on-exit-leak-free@2.1.2:
    resolution: {integrity: sha512-0eJJY6hXLGf1udHwfNftBqH+g73EU4B504nZeKpz1sYRKafAghwxEJunB2O7rDZkL4PGfsMVnTXZ2EjibbqcsA==}
    engines: {node: '>=14.0.0'}

  once@1.4.0:
    resolution: {integrity: sha512-lNaJgI+2Q5URQBkccEKHTQOPaXdUxnZZElQTZY0MFUAuaEqe1E+Nyvgdz/aIyNi6Z9MzO5dv1H8n58/GELp3+w==}

  one-time@1.0.0:
    resolution: {integrity: sha512-5DXOiRKwuSEcQ/l0kGCF6Q3jcADFv5tSmRaJck/OqkVFcOzutB134KRSfF0xDrL39MNnqxbHBbUUcjZIhTgb2g==}

  oxigraph@0.5.11:
    resolution: {integrity: sha512-zKdgmp1tsrutGzC1lCCywwZRPpLJKaJnKSDWoY2hIhMiwiCRRXNN1DU7WUyTInBvgPKT8Y5N+RgwTL8qKXpLng==}

  pathe@2.0.3:
    resolution: {integrity: sha512-WUjGcAqP1gQacoQe+OBJsFA7Ld4DyXuUIjZ5cc75cLHvJ7dtNsTugphxIADwspS+AraAUePCKrSVtPLFj/F88w==}

  picocolors@1.1.1:
    resolution: {integrity: sha512-xceH2snhtb5M9liqDsmEw56le376mTZkEX/jEb/RxNFyegNul7eNslCXP9FDj/Lcu0X8KEyMceP2ntpaHrDEVA==}

  picomatch@4.0.7:
    resolution: {integrity: sha512-qcJu88Q2IWqJsDD529JKMdwGm/dvInW4HvQnRwiH9JtihJvzGOscDtHE3x1pBKeUOTysQ8kVmLnJ2kJu7yhcGA==}
    engines: {node: '>=12'}

  pino-abstract-transport@3.0.0:
    resolution: {integrity: sha512-wlfUczU+n7Hy/Ha5j9a/gZNy7We5+cXp8YL+X+PG8S0KXxw7n/JXA3c46Y0zQznIJ83URJiwy7Lh56WLokNuxg==}

  pino-std-serializers@7.1.0:
    resolution: {integrity: sha512-BndPH67/JxGExRgiX1dX0w1FvZck5Wa4aal9198SrRhZjH3GxKQUKIBnYJTdj2HDN3UQAS06HlfcSbQj2OHmaw==}

  pino@10.4.0:
    resolution: {integrity: sha512-bk1ZMTwG/Vymx+zPoa28MhNzucFvXJWp3csrSuxuHPSMeUettaCoQ5Jvg07mtC4JGNpcfTwz41oVCnNgBK9+vA==}
    hasBin: true

  playwright-core@1.66.1:
    resolution: {integrity: sha512-lP5efAl+gYWinAxY57w9Nmrx84KG5xTxwNkMp+wygEFVXHLLjSIoVqRqW0DgJlLcTdr4qOKjyiyMb3tLHxJBAg==}
    engines: {node: '>=20'}
    hasBin: true

  postcss@8.5.35:
    resolution: {integrity: sha512-BcO2AITrmcLMT9E6ePMePF2b8zIO3bDQrwcojnCZFncJ0V5cdITS09TOST7mj1wm/lCCMPmwkYUX3kY5zdLifA==}
    engines: {node: ^10 || ^12 || >=14}

  prebuild-install@7.1.3:
    resolution: {integrity: sha512-8Mf2cbV7x1cXPUILADGI3wuhfqWvtiLA1iclTDbFRZkgRQS0NqsPZphna9V+HyTEadheuPmjaJMsbzKQFOzLug==}
    engines: {node: '>=10'}
    hasBin: true

  process-warning@5.1.1:
    resolution: {integrity: sha512-oCkNVj4OKnKEcocVBcDfiIugN1/cE6rgfT3nCtzeqZPA8+rIxMaQ0xXzIkGP8Gj2qUaP1UR7uhJ1VD8lUCpzCg==}

  process@0.11.10:
    resolution: {integrity: sha512-cdGef/drWFoydD1JsMzuFf8100nZl+GT+yacc2bEced5f9Rjk4z+WtFUTBu9PhOi9j/jfmBPu0mMEY4wIdAF8A==}
    engines: {node: '>= 0.6.0'}

  promise-polyfill@1.1.6:
    resolution: {integrity: sha512-7rrONfyLkDEc7OJ5QBkqa4KI4EBhCd340xRuIUPGCfu13znS+vx+VDdrT9ODAJHlXm7w4lbxN3DRjyv58EuzDg==}

  pump@3.0.4:
    resolution: {integrity: sha512-VS7sjc6KR7e1ukRFhQSY5LM2uBWAUPiOPa/A3mkKmiMwSmRFUITt0xuj+/lesgnCv+dPIEYlkzrcyXgquIHMcA==}

  pure-rand@8.4.2:
    resolution: {integrity: sha512-vvuOGgcuPJAirlHvuQw1TrOiw7ptaIXXmIbNuiNOY6lNGJJH49PQ1Kj4nd783nPdQhQdicgOjVI2yI/9BD6/Ng==}

  quick-format-unescaped@4.0.4:
    resolution: {integrity: sha512-tYC1Q1hgyRuHgloV/YXs2w15unPVh8qfu/qCTfhTYamaw7fyhumKa2yGpdSo87vY32rIclj+4fWYQXUMs9EHvg==}

  rc@1.2.8:
    resolution: {integrity: sha512-y3bGgqKj3QBdxLbLkomlohkvsA8gdAiUQlSBJnBhfn+BPxg4bc62d8TcBW15wavDfgexCgccckhcZvywyQYPOw==}
    hasBin: true

  rdf-data-factory@1.1.3:
    resolution: {integrity: sha512-ny6CI7m2bq4lfQQmDYvcb2l1F9KtGwz9chipX4oWu2aAtVoXjb7k3d8J1EsgAsEbMXnBipB/iuRen5H2fwRWWQ==}

  rdf-data-factory@2.1.0:
    resolution: {integrity: sha512-q81ZuJvrNLHD4x6qPnNKRKYn1VqYkxZ9zFI8I4JwIfAxlfduNNstmO8i0dRIZemORQDbuVEDoKCo4aOwINmUqQ==}

  rdf-isomorphic@1.3.1:
    resolution: {integrity: sha512-6uIhsXTVp2AtO6f41PdnRV5xZsa0zVZQDTBdn0br+DZuFf5M/YD+T6m8hKDUnALI6nFL/IujTMLgEs20MlNidQ==}

  rdf-isomorphic@2.0.1:
    resolution: {integrity: sha512-8pfA3PeDs1sVrZ2R3dCR4KRM69m3pQGhzviNQq5Az/+Zch4I+fKstjGxCZ5ADAFPsm9zxHk8zMEQ/BFcqlnLKw==}

  rdf-literal@1.3.2:
    resolution: {integrity: sha512-79Stlu3sXy0kq9/decHFLf3xNPuY6sfhFPhd/diWErgaFr0Ekyg38Vh9bnVcqDYu48CFRi0t+hrFii49n92Hbw==}

  rdf-literal@2.0.0:
    resolution: {integrity: sha512-jlQ+h7EvnXmncmk8OzOYR8T3gNfd4g0LQXbflHkEkancic8dh0Tdt5RiRq8vUFndjIeNHt1RWeA5TAj6rgrtng==}

  rdf-object@3.0.0:
    resolution: {integrity: sha512-qefryIRh1d9gqZUKp2qQwzIWLbmQspsc2bvVoOCCp126MZmKubcUTigHiMlCrUI9g7MDCrdTFAwcAal1lVR09A==}

  rdf-parse@4.0.0:
    resolution: {integrity: sha512-lNVuUKPVAdX9lJYYrJFhdQHFulYjk95BYvuNsE+eUs/M93sdsovH/Ga8bTAxagmpsoQ4LzMPa2YqeHX8ysltOA==}

  rdf-quad@1.5.0:
    resolution: {integrity: sha512-LnCYx8XbRVW1wr6UiZPSy2Tv7bXAtEwuyck/68dANhFu8VMnGS+QfUNP3b9YI6p4Bfd/fyDx5E3x81IxGV6BzA==}

  rdf-quad@2.0.0:
    resolution: {integrity: sha512-wR3x+ypdPh6jlFy+i/+U3jUlr5078GHfBkqf3TPPJa7zJVurkJY0J8ALKPWYd1V4oyYsqJCHr3xNM5RDlvH32A==}

  rdf-store-stream@3.0.0:
    resolution: {integrity: sha512-y30MHEyEnS1SjMzPhioZRvZ9yz4e6FL96TFq6YcMCUSDvT8zONotAfz28kMbOUAcKCncmrCJiukjP7Q1bJT4aw==}

  rdf-stores@2.5.0:
    resolution: {integrity: sha512-Ut+QkXGtOdmRoDV4IYtWZ4mQT2CV5RgxmkINXfZqI6vNfYUiSXFMxw58sydcTViVai+Eny8xwxLn52AokCC+3A==}

  rdf-streaming-store@2.1.1:
    resolution: {integrity: sha512-hw9n1WdsSI74d89EDGQv5dYb5PaFXjjm4BqdSwJ7JMa5Cx27pwtv5qbXZvSXZmle90/myI2At+TIpdLJQmujBg==}

  rdf-string-ttl@1.3.2:
    resolution: {integrity: sha512-yqolaVoUvTaSC5aaQuMcB4BL54G/pCGsV4jQH87f0TvAx8zHZG0koh7XWrjva/IPGcVb1QTtaeEdfda5mcddJg==}

  rdf-string-ttl@2.0.1:
    resolution: {integrity: sha512-xIZdC6uur9OwaCQrOsjuzLpnQCNGuJFWnYIAdF48tg3wzG5QzsgDMTJISCVh+M2p1e9ivIXlEauSdWokAhpZgA==}

  rdf-string@1.6.3:
    resolution: {integrity: sha512-HIVwQ2gOqf+ObsCLSUAGFZMIl3rh9uGcRf1KbM85UDhKqP+hy6qj7Vz8FKt3GA54RiThqK3mNcr66dm1LP0+6g==}

  rdf-string@2.0.1:
    resolution: {integrity: sha512-SMW4ponnKNrsP9kYpOLyICeM4UJmEXIeS3zri7kPK9gzLFsHD88oiza8LnokNYxd76zW4JoYWD+v4x0g8rJBjw==}

  rdf-terms@1.11.0:
    resolution: {integrity: sha512-iKlVgnMopRKl9pHVNrQrax7PtZKRCT/uJIgYqvuw1VVQb88zDvurtDr1xp0rt7N9JtKtFwUXoIQoEsjyRo20qQ==}

  rdf-terms@2.0.0:
    resolution: {integrity: sha512-9O+ifVcvY4ZktOr+uXKswoOV6airAsIKeqCr+C47kFZBB8X+NyPSqDRGgI6X+je8It6z2e9jZhWwjJiEZ8Yn5Q==}

  rdfa-streaming-parser@2.0.1:
    resolution: {integrity: sha512-7Yyaj030LO7iQ38Wh/RNLVeYrVFJeyx3dpCK7C1nvX55eIN/gE4HWfbg4BYI9X7Bd+eUIUMVeiKYLmYjV6apow==}

  rdfxml-streaming-parser@2.4.0:
    resolution: {integrity: sha512-f+tdI1wxOiPzMbFWRtOwinwPsqac0WIN80668yFKcVdFCSTGOWTM70ucQGUSdDZZo7pce/UvZgV0C3LDj0P7tg==}

  rdfxml-streaming-parser@3.3.0:
    resolution: {integrity: sha512-ym3RO0T4K4NOF23BpsvrNyhIdevuZvY/1kYV5gQJ6z3s0m6Ui9ZH1QZIA/VyNEWHG0x1nTg1QzN/0i4KMVk3EA==}

  readable-from-web@1.0.0:
    resolution: {integrity: sha512-tei03fQhxqLEklpIvocFUR9hO42hiyYvdhwoNHAjJztPAQ8QS1NqF2AhLwzGxIGidPBJ4MCqB48wn7OAFCfhsQ==}

  readable-stream-node-to-web@1.0.1:
    resolution: {integrity: sha512-OGzi2VKLa8H259kAx7BIwuRrXHGcxeHj4RdASSgEGBP9Q2wowdPvBc65upF4Q9O05qWgKqBw1+9PiLTtObl7uQ==}

  readable-stream@3.6.2:
    resolution: {integrity: sha512-9u/sniCrY3D5WdsERHzHE4G2YCXqoG5FTHUiCC4SIbr6XcLZBY05ya9EKjYek9O5xOAwjGq+1JdGBAS7Q9ScoA==}
    engines: {node: '>= 6'}

  readable-stream@4.8.0:
    resolution: {integrity: sha512-2jhTTU3Eilp/2DMT71gbcoqC35eQHasMJH0RHkYxwlxIv3+FR6Y5xAFZIwEGLxKkjZYEFlsiMNIdwUqjK2lLHQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}

  real-require@1.0.0:
    resolution: {integrity: sha512-P4nbQYQfePJxRSmY+v/KINxVucm4NF3p3s7pJveMTtom52FR4YGltUQLB8idDXwDDWW+eYrWDFbuzUnjoWHF7g==}

  redis-errors@1.2.0:
    resolution: {integrity: sha512-1qny3OExCf0UvUV/5wpYKf2YwPcOqXzkwKKSmKHiE6ZMQs5heeE/c8eXK+PNllPvmjgAbfnsbpkGZWy8cBpn9w==}
    engines: {node: '>=4'}

  redis-parser@3.0.0:
    resolution: {integrity: sha512-DJnGAeenTdpMEH6uAJRK/uiyEIH9WVsUmoLwzudwGJUwZPp80PDBWPHXSAGNPwNvIXAbe7MSUB1zQFugFml66A==}
    engines: {node: '>=4'}

  relative-to-absolute-iri@1.0.8:
    resolution: {integrity: sha512-U1TmhrhCmXKkDL9mI8gBbF5TN6TKcuv28k5+H3gMCAjoz0TyyHAICHlaGDZsTEBSu2Y3HhDKc8e6X9n33qeIqA==}

  require-directory@2.1.1:
    resolution: {integrity: sha512-fGxEI7+wsG9xrvdjsrlmL22OMTTiHRwAMroiEeMgq8gzoLC/PQr7RsRDSTLUg/bZAZtF+TVIkHc6/4RIKrui+Q==}
    engines: {node: '>=0.10.0'}

  require-from-string@2.0.2:
    resolution: {integrity: sha512-Xf0nWe6RseziFMu+Ap9biiUbmplq6S9/p+7w7YXP/JBHhrUDDUhwa+vANyubuqfZWTveU//DYVGsDG7RKL/vEw==}
    engines: {node: '>=0.10.0'}

  ret@0.5.1:
    resolution: {integrity: sha512-Z/nyvABwcRnRD2mMP7Kz6G1dFZZqX1mNErOnxF42OCQKE07b9k9hK9SQxHL3LFEZUdzQaLM4dId1E/E6Vm4WhA==}
    engines: {node: '>=10'}

  reusify@1.1.0:
    resolution: {integrity: sha512-g6QUff04oZpHs0eG5p83rFLhHeV00ug/Yf9nZM6fLeUrPguBTkTQOdpAWWspMh55TZfVQDPaN3NQJfbVRAxdIw==}
    engines: {iojs: '>=1.0.0', node: '>=0.10.0'}

  rfdc@1.4.1:
    resolution: {integrity: sha512-q1b3N5QkRUWUl7iyylaaj3kOpIT0N2i9MqIEQXP73GVsN9cw3fdx8X63cEmWhJGi2PPCF23Ijp7ktmd39rawIA==}

  rolldown@1.5.1:
    resolution: {integrity: sha512-KWyt0TfYKmhdnGQk1+fXT2KWrH6bwdBL3hbUk4or2hA5NO3pVaKSY4905CwzntZi1pXIp9tcKNazviqlm0JAwQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true

  safe-buffer@5.1.2:
    resolution: {integrity: sha512-Gd2UZBJDkXlY7GbJxfsE8/nvKkUEU1G38c1siN6QP6a9PT9MmHB8GnpscSmMJSoF8LOIrt8ud/wPtojys4G6+g==}

  safe-buffer@5.2.1:
    resolution: {integrity: sha512-rp3So07KcdmmKbGvgaNxQSJr7bGVSVk5S9Eq1F+ppbRo70+YeaDxkw5Dd8NPN+GD6bjnYm2VuPuCXmpuYvmCXQ==}

  safe-regex2@5.1.2:
    resolution: {integrity: sha512-tAtCGFPPP02VroDVzp4daGi6bC7jWG+41D47GKf18FeH/ubvKQHT9VmhAkvtjNOmJwqtApzWeUpEhkyEYULvmw==}
    hasBin: true

  safe-stable-stringify@2.5.0:
    resolution: {integrity: sha512-b3rppTKm9T+PsVCBEOUR46GWI7fdOs00VKZ1+9c1EWDaDMvjQc6tUwuFyIprgGgTcWoVHSKrU8H31ZHA2e0RHA==}
    engines: {node: '>=10'}

  saxes@6.0.0:
    resolution: {integrity: sha512-xAg7SOnEhrm5zI3puOOKyy1OMcMlIJZYNJY7xLBwSze0UjhPLnWfj2GF2EpT0jmzaJKIWKHLsaSSajf35bcYnA==}
    engines: {node: '>=v12.22.7'}

  secure-json-parse@4.1.1:
    resolution: {integrity: sha512-lnd81MQEZKjhW/Gd2TQqdd4XP6QYNdDW/EP+I7nTrFHP9y2LmaGPIHk9xsnzcOiEr1c39c/e84xFgGviQKBTRw==}

  semver@7.8.6:
    resolution: {integrity: sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==}
    engines: {node: '>=10'}
    hasBin: true

  set-cookie-parser@4.1.1:
    resolution: {integrity: sha512-Dv451Ojnrp3T2akfqOlX2bAwMJRR76ZHGzg/M14/7N9s1/46yc+afuWkBf0X6Tm1mBxk9WnnojBmizuNHNS82g==}

  shaclc-parse@1.4.3:
    resolution: {integrity: sha512-MQJWVFjfzzMUvieFO0STWjIo49ywy63UkVSsr0e8+8xHUns6X+i3yWYxNKd+GtSEJjBNZxxrUubog+hnd7PvRA==}

  shaclc-write@1.6.3:
    resolution: {integrity: sha512-R6rHiDov9kppjXTTaSwuaOUC3JXhJWvlrxR++Eng1jNdtD3oywkAagRu6mS5rzTcMA4WBxLUXdJxu4CbPOG04A==}

  siginfo@2.0.0:
    resolution: {integrity: sha512-ybx0WO1/8bSBLEWXZvEd7gMW3Sn3JFlW3TvX1nREbDLRNQNaeNN8WK0meBwPdAaOI7TtRRRJn/Es1zhrrCHu7g==}

  simple-concat@1.0.1:
    resolution: {integrity: sha512-cSFtAPtRhljv69IK0hTVZQ+OfE9nePi/rtJmw5UjHeVyVroEqJXP1sFztKUy1qU+xvz3u/sfYJLa947b7nAN2Q==}

  simple-get@4.0.1:
    resolution: {integrity: sha512-brv7p5WgH0jmQJr1ZDDfKDOSeWWg+OVypG99A/5vYGPqJ6pxiaHLy8nxtFjBA7oMa01ebA9gfh1uMCFqOuXxvA==}

  sonic-boom@4.2.1:
    resolution: {integrity: sha512-w6AxtubXa2wTXAUsZMMWERrsIRAdrK0Sc+FUytWvYAhBJLyuI4llrMIC1DtlNSdI99EI86KZum2MMq3EAZlF9Q==}

  source-map-js@1.3.0:
    resolution: {integrity: sha512-pdUVfIWcK0kCgK831ibqkZDcL7I9zljjOu0TQFnA+fiQ6y1CYqYB7RkTOHHO45FGMg5P/Mvk/+4ToQ7gAYAL5Q==}
    engines: {node: '>=6.0.0'}

  spark-md5@3.0.2:
    resolution: {integrity: sha512-wcFzz9cDfbuqe0FZzfi2or1sgyIrsDwmPwfZC4hiNidPdPINjeUwNfv5kldczoEAcjl9Y1L3SM7Uz2PUEQzxQw==}

  sparqlalgebrajs@4.3.8:
    resolution: {integrity: sha512-Xo1/5icRtVk2N38BrY9NXN8N/ZPjULlns7sDHv0nlcGOsOediBLWVy8LmV+Q90RHvb3atZZbrFy3VqrM4iXciA==}
    hasBin: true

  sparqlalgebrajs@5.0.2:
    resolution: {integrity: sha512-Xz7byRqWqCMkbM+3ogGmKO/wsezQKQQNleoggP03sCTTFfCh/ZlN5CGt+HkrOenDSktZ93jpKFbbaIRjLOYtWw==}
    hasBin: true

  sparqljs@3.7.4:
    resolution: {integrity: sha512-hb4C84gf7KM7vz+iG595mPwvqxOvBJCm9L3dCxtV2zZDht6ZMmMG0tHeeqFeqwb9875yU9U4lhYe4LYRvWj0BQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}
    hasBin: true

  sparqljson-parse@2.2.0:
    resolution: {integrity: sha512-2TfvNvUsaJyWfCrq3ExdDdbF9LBLzIUCricg+D1YCYbbmyTzscgCtRk4KcIyJF178DtfCt4BkKzbKl8IXMHp8w==}

  sparqljson-parse@3.3.0:
    resolution: {integrity: sha512-XrmkCsrx4n69Ak63Ju7t91hVlWw7YhEPPdA+giW2GRTosQxPur0JWh7rQin/8aT0WjKZgBgGpsNnVBYyyWUq1w==}

  sparqljson-to-tree@3.0.2:
    resolution: {integrity: sha512-8h/ZEPPBhBlMbgMX1TOumJQku2mLYYdwd/octsDa/bdqdNcMeAcB7S2Qh4SEZ+0pPNed9CBk1d5TEUpwJlcdmw==}

  sparqlxml-parse@3.3.0:
    resolution: {integrity: sha512-FUVgcUr2YePDtDuu/UcMTF2ODiKBQdZdcfTSvaR3QhWVAcBmIGX4r4apsePK1zCc1kkRR53JBHXHJho/Pk538g==}

  split2@4.2.0:
    resolution: {integrity: sha512-UcjcJOWknrNkF6PLX83qcHM6KHgVKNkV62Y8a5uYDVv9ydGQVwAHMKqHdJje1VTWpljG0WYpCDhrCdAOYH4TWg==}
    engines: {node: '>= 10.x'}

  stack-trace@0.0.10:
    resolution: {integrity: sha512-KGzahc7puUKkzyMt+IqAep+TVNbKP+k2Lmwhub39m1AsTSkaDutx56aDCo+HLDzf/D26BIHTJWNiTG1KAJiQCg==}

  stackback@0.0.2:
    resolution: {integrity: sha512-1XMJE5fQo1jGH6Y/7ebnwPOBEkIEnT4QF32d5R1+VXdXveM0IBMJt8zfaxX1P3QhVwrYe+576+jkANtSS2mBbw==}

  standard-as-callback@2.1.0:
    resolution: {integrity: sha512-qoRRSyROncaz1z0mvYqIE4lCd9p2R90i6GxW3uZv5ucSu8tU7B5HXUP1gG8pVZsYNVaXjk8ClXHPttLyxAL48A==}

  std-env@4.3.0:
    resolution: {integrity: sha512-OtU/EgQ1kIm5KwqQpBC6ZEMXrZRui11w8zgfTWp8cdO9B8OaPsbA8bTHO2P+HNo1VlUTGMVBwPhydu6poeXiag==}

  stream-to-string@1.2.1:
    resolution: {integrity: sha512-WsvTDNF8UYs369Yko3pcdTducQtYpzEZeOV7cTuReyFvOoA9S/DLJ6sYK+xPafSPHhUMpaxiljKYnT6JSFztIA==}

  streamify-array@1.0.1:
    resolution: {integrity: sha512-ZnswaBcC6B1bhPLSQOlC6CdaDUSzU0wr2lvvHpbHNms8V7+DLd8uEAzDAWpsjxbFkijBHhuObFO/qqu52DZUMA==}

  string-width@4.2.3:
    resolution: {integrity: sha512-wKyQRQpjJ0sIp62ErSZdGsjMJWsap5oRNihHhu6G7JVO/9jIB6UyevL+tXuOqrng8j/cxKTWyWUwvSTriiZz/g==}
    engines: {node: '>=8'}

  string_decoder@1.4.0:
    resolution: {integrity: sha512-r8azg21Y67ckRmeG0hHol5CeDXMs4ZFkFT6eXMO39hX7khvJcopBcYTCeWZ0rQXkMoPh8lVdbjmsOMGL8krxRQ==}

  strip-ansi@6.0.1:
    resolution: {integrity: sha512-Y38VPSHcqkFrCpFnQ9vuSXmquuv5oXOKpGeT6aGrr3o3Gc9AlVa6JBfUSOCnbxGGZF+/0ooI7KrPuUSztUdU5A==}
    engines: {node: '>=8'}

  strip-json-comments@2.0.1:
    resolution: {integrity: sha512-4gB8na07fecVVkOI6Rs4e7T6NOTki5EmL7TUduTs6bu3EdnSycntVJ4re8kgZA+wx9IueI2Y11bfbgwtzuE0KQ==}
    engines: {node: '>=0.10.0'}

  style-mod@4.1.5:
    resolution: {integrity: sha512-WQ2llCZa9sZSkJA+aOwpg5DkfbAXFKGh//t3MRTBeruFiSBC+GXUmbBzrw3bXyboCWAbtCW9InDfBsXrRD/rAg==}

  tar-fs@2.1.6:
    resolution: {integrity: sha512-vsdruOmnweDIXJXWpfc5aszWMVOj6qFI+dXxNuprh6Kt+WrGJh1MQL/2xYUEzI3EX86o9b2Rop8ziIF5Ol/UoQ==}

  tar-stream@2.2.0:
    resolution: {integrity: sha512-ujeqbceABgwMZxEJnk2HDY2DlnUZ+9oEcb1KzTVfYHio0UE6dG71n60d8D2I4qNvleWrrXpmjpt7vZeF1LnMZQ==}
    engines: {node: '>=6'}

  text-hex@1.0.0:
    resolution: {integrity: sha512-uuVGNWzgJ4yhRaNSiubPY7OjISw4sw4E5Uv0wbjp+OzcbmVU/rsT8ujgcXJhn9ypzsgr5vlzpPqP+MBBKcGvbg==}

  thread-stream@4.2.1:
    resolution: {integrity: sha512-Stg6edJXC/6/xqGwSXwFokrUhChJ18amEjpKH89WrQQ0oVFDF+pUUcTpiwWhFUrE89Vf16FBOlwhaw+lescxMQ==}
    engines: {node: '>=20'}

  tiny-set-immediate@1.0.2:
    resolution: {integrity: sha512-EVbaM4zXFWS4CIqVoPzY7XIioQ5LU1p49AHizwPO1KyFyp/gxy5SA8mDmfDVl/2WLQiHgUL+esO6Ig+KhpUxUw==}

  tinybench@2.9.0:
    resolution: {integrity: sha512-0+DUvqWMValLmha6lr4kD8iAMK1HzV0/aKnCtWb9v9641TnP/MFb7Pc2bxoxQjTXAErryXVgUOfv2YqNllqGeg==}

  tinyexec@1.5.1:
    resolution: {integrity: sha512-ncVVchJeBcLMSNzA59tp8kx2Z6KYoQxMexzwWxBAA5NctPBN2iJxAlfRAgIGAnnTCevY3MPO0MA2aPE070LYfw==}
    engines: {node: '>=18'}

  tinyglobby@0.2.17:
    resolution: {integrity: sha512-wXR/dYpcqKmfWpEdZjiKJOwCNFndD0DMnrW/cYjVGttEkBfVgcLFHoNrlj47mjOVic9yyNu65alsgF4NQyTa2g==}
    engines: {node: '>=12.0.0'}

  tinyrainbow@3.2.1:
    resolution: {integrity: sha512-r3yUlyWK2Y942xGPwo7OOb0Qsb6/XtFfcyZxbCbvHjhg5BsyjbWwaWIrubnOprzT22aJQo5JgC4ChRlg6AscgA==}
    engines: {node: '>=14.0.0'}

  toad-cache@3.7.4:
    resolution: {integrity: sha512-m1TdR/rvT7kgGJZhspNtXdsdYk0fddFpJJFlG5s+UkPFo6lkLoZ3YLOaovPYjq1R75NP5JfeTlSHaOsE09peCg==}
    engines: {node: '>=20'}

  tr46@0.0.3:
    resolution: {integrity: sha512-N3WMsuqV66lT30CrXNbEjx4GEwlow3v6rr4mCcv6prnfwhS01rkgyFdjPNBYd9br7LpXV1+Emh01fHnq2Gdgrw==}

  triple-beam@1.4.1:
    resolution: {integrity: sha512-aZbgViZrg1QNcG+LULa7nhZpJTZSLm/mXnHXnbAbjmN5aSa0y7V+wvv6+4WaBtpISJzThKy+PIPxc1Nq1EJ9mg==}
    engines: {node: '>= 14.0.0'}

  tslib@2.9.1:
    resolution: {integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==}

  tunnel-agent@0.6.0:
    resolution: {integrity: sha512-McnNiV1l8RYeY8tBgEpuodCC1mLUdbSN+CYBL7kJsJNInOP8UjDDEwdk6Mw60vdLLrr5NHKZhMAOSrR2NZuQ+w==}

  turbo@2.11.14:
    resolution: {integrity: sha512-Gbr1JioMrSQDTDOsDiyTslb5SHtmsoG51U9N10umeX/in6wvQL0Ph978WyMR1e4nc6L9j/xPFLdq/wMJRuEHbw==}
    hasBin: true

  typescript@7.1.2:
    resolution: {integrity: sha512-cdQgy9zeZD9/O33DgeCRmRCC2Krndfwy28I/iE3smiIe94nXIxVHOHTWDa/uVFOXVjsUlc6IWAgtn7cGAVIEog==}
    engines: {node: '>=16.20.0'}
    hasBin: true

  undici-types@5.26.5:
    resolution: {integrity: sha512-JlCMO+ehdEIKqlFxk6IfVoAUVmgz7cU7zD/h9XZ0qzeosSHmUJVOzSQvvYSYWXkFXC+IfLKSIffhv0sVZup6pA==}

  undici-types@6.21.0:
    resolution: {integrity: sha512-iwDZqg0QAGrg9Rav5H4n0M64c3mkR59cJ6wQp+7C4nI0gsmExaedaYLNO44eT4AtBBwjbTiGPMlt2Md0T9H9JQ==}

  undici-types@7.24.6:
    resolution: {integrity: sha512-WRNW+sJgj5OBN4/0JpHFqtqzhpbnV0GuB+OozA9gCL7a993SmU+1JBZCzLNxYsbMfIeDL+lTsphD5jN5N+n0zg==}

  uritemplate@0.3.4:
    resolution: {integrity: sha512-enADBvHfhjrwxFMTVWeIIYz51SZ91uC6o2MR/NQTVljJB6HTZ8eQL3Q7JBj3RxNISA14MOwJaU3vpf5R6dyxHA==}

  util-deprecate@1.0.2:
    resolution: {integrity: sha512-EPD5q1uXyFxJpCrLnCc1nHnq3gOa6DZBocAIiI2TaSCA7VCJ1UJDMagCzIkXNsUYfD1daK//LTEQ8xiIbrHtcw==}

  uuid@11.1.1:
    resolution: {integrity: sha512-vIYxrBCC/N/K+Js3qSN88go7kIfNPssr/hHCesKCQNAjmgvYS2oqr69kIufEG+O4+PfezOH4EbIeHCfFov8ZgQ==}
    hasBin: true

  validate-iri@1.0.1:
    resolution: {integrity: sha512-gLXi7351CoyVVQw8XE5sgpYawRKatxE7kj/xmCxXOZS1kMdtcqC0ILIqLuVEVnAUQSL/evOGG3eQ+8VgbdnstA==}

  vite@8.4.4:
    resolution: {integrity: sha512-UTXAyqEBRcwJNo562rfFirbxBDHRJg7RbYGBdSDsBp+UyZQqc3aOX39Mi0ga4gPT8T0/9w8lMTaDC/RTaJO+RQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      '@types/node': ^20.19.0 || >=22.12.0
      '@vitejs/devtools': ^0.7.1 || ^0.8.0 || ^0.9.0
      esbuild: ^0.27.0 || ^0.28.0
      jiti: '>=1.21.0'
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: '>=0.54.8'
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      '@types/node':
        optional: true
      '@vitejs/devtools':
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

  vitest@4.1.12:
    resolution: {integrity: sha512-5eWdz2yb3ajxWF3C8C4TjkXl7FGm3n2E/VlazALrQHzK7nYMSGFnCZto0bbPNl77AwkOZVLk0YnBAejUu0NiWA==}
    engines: {node: ^20.0.0 || ^22.0.0 || >=24.0.0}
    hasBin: true
    peerDependencies:
      '@edge-runtime/vm': '*'
      '@opentelemetry/api': ^1.9.0
      '@types/node': ^20.0.0 || ^22.0.0 || >=24.0.0
      '@vitest/browser-playwright': 4.1.12
      '@vitest/browser-preview': 4.1.12
      '@vitest/browser-webdriverio': ^4.1.11
      '@vitest/coverage-istanbul': 4.1.12
      '@vitest/coverage-v8': 4.1.12
      '@vitest/ui': 4.1.12
      happy-dom: '*'
      jsdom: '*'
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      '@edge-runtime/vm':
        optional: true
      '@opentelemetry/api':
        optional: true
      '@types/node':
        optional: true
      '@vitest/browser-playwright':
        optional: true
      '@vitest/browser-preview':
        optional: true
      '@vitest/browser-webdriverio':
        optional: true
      '@vitest/coverage-istanbul':
        optional: true
      '@vitest/coverage-v8':
        optional: true
      '@vitest/ui':
        optional: true
      happy-dom:
        optional: true
      jsdom:
        optional: true

  w3c-keyname@2.2.8:
    resolution: {integrity: sha512-dpojBhNsCNN7T82Tm7k26A6G9ML3NkhDsnw9n/eoxSRlVBB4CEtIQ/KTCLI2Fwf3ataSXRhYFkQi3SlnFwPvPQ==}

  webidl-conversions@3.0.1:
    resolution: {integrity: sha512-2JAn3z8AR6rjK8Sm8orRC0h/bcl/DqL7tRPdGZ4I1CjdF+EaMLmYxBHyXuKL849eucPFhvBoxMsflfOb8kxaeQ==}

  whatwg-url@5.0.0:
    resolution: {integrity: sha512-saE57nupxk6v3HY35+jzBwYa0rKSy0XR8JSxZPwgLr7ys0IBzhGviA1/TUGJLmSVqs8pb9AnvICXEuOHLprYTw==}

  why-is-node-running@2.3.0:
    resolution: {integrity: sha512-hUrmaWBdVDcxvYqnyh09zunKzROWjbZTiNy8dBEjkS7ehEDQibXJ7XvlmtbwuTclUiIyN+CyXQD4Vmko8fNm8w==}
    engines: {node: '>=8'}
    hasBin: true

  winston-transport@4.9.0:
    resolution: {integrity: sha512-8drMJ4rkgaPo1Me4zD/3WLfI/zPdA9o2IipKODunnGDcuqbHwjsbB79ylv04LCGGzU0xQ6vTznOMpQGaLhhm6A==}
    engines: {node: '>= 12.0.0'}

  winston@3.19.0:
    resolution: {integrity: sha512-LZNJgPzfKR+/J3cHkxcpHKpKKvGfDZVPS4hfJCc4cCG0CgYzvlD6yE/S3CIL/Yt91ak327YCpiF/0MyeZHEHKA==}
    engines: {node: '>= 12.0.0'}

  wrap-ansi@7.0.0:
    resolution: {integrity: sha512-YVGIj2kamLSTxw6NsZjoBxfSwsn0ycdesmc4p+Q21c5zPuZ1pl+NfxVdxPtdHvmNVOQ6XSYG4AUtyt/Fi7D16Q==}
    engines: {node: '>=10'}

  wrappy@1.0.2:
    resolution: {integrity: sha512-l4Sp/DRseor9wL6EvV2+TuQn63dMkPjZ/sp9XkghTEbV9KlPS1xUsZ3u7/IQO4wxtcFB4bgpQPRcR3QCvezPcQ==}

  xmlchars@2.2.0:
    resolution: {integrity: sha512-JZnDKK8B0RCDw84FNdDAIpZK+JuJw+s7Lz8nksI7SIuU3UXJJslUthsi+uWBUYOwPFwW7W7PRLRfUKpxjtjFCw==}

  y18n@5.0.8:
    resolution: {integrity: sha512-0pfFzegeDWJHJIAmTLRP2DwHjdF5s7jo9tuztdQxAhINCdvS+3nGINqPd00AphqJR/0LhANUS6/+7SCb98YOfA==}
    engines: {node: '>=10'}

  yargs-parser@21.1.1:
    resolution: {integrity: sha512-tVpsJW7DdjecAiFpbIB1e3qxIQsE6NoPc5/eTdrbbIC4h0LVsWhnoa3g+m2HclBIujHzsxZ4VJVA+GUuc2/LBw==}
    engines: {node: '>=12'}

  yargs@17.7.3:
    resolution: {integrity: sha512-GZtjxm/J/4TSxuL3FNYjCmLktBTnIw/rVmKSIyKeYAZpmJB2ig9VauCC5xsa82GNKVKDAqpOn3KVzNt0zmrU0g==}
    engines: {node: '>=12'}

snapshots:

  '@bergos/jsonparse@1.4.2':
    dependencies:
      buffer: 6.0.3

  '@biomejs/biome@2.6.11':
    optionalDependencies:
      '@biomejs/cli-android-arm64': 2.6.11
      '@biomejs/cli-android-x64': 2.6.11
      '@biomejs/cli-darwin-arm64': 2.6.11
      '@biomejs/cli-darwin-x64': 2.6.11
      '@biomejs/cli-linux-arm64': 2.6.11
      '@biomejs/cli-linux-arm64-musl': 2.6.11
      '@biomejs/cli-linux-x64': 2.6.11
      '@biomejs/cli-linux-x64-musl': 2.6.11
      '@biomejs/cli-win32-arm64': 2.6.11
      '@biomejs/cli-win32-x64': 2.6.11

  '@biomejs/cli-android-arm64@2.6.11':
    optional: true

  '@biomejs/cli-android-x64@2.6.11':
    optional: true

  '@biomejs/cli-darwin-arm64@2.6.11':
    optional: true

  '@biomejs/cli-darwin-x64@2.6.11':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.6.11':
    optional: true

  '@biomejs/cli-linux-arm64@2.6.11':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.6.11':
    optional: true

  '@biomejs/cli-linux-x64@2.6.11':
    optional: true

  '@biomejs/cli-win32-arm64@2.6.11':
    optional: true

  '@biomejs/cli-win32-x64@2.6.11':
    optional: true

  '@codemirror/autocomplete@6.20.4':
    dependencies:
      '@codemirror/language': 6.13.1
      '@codemirror/state': 6.7.6
      '@codemirror/view': 6.44.3
      '@lezer/common': 1.5.7

  '@codemirror/commands@6.11.2':
    dependencies:
      '@codemirror/language': 6.13.1
      '@codemirror/state': 6.7.6
      '@codemirror/view': 6.44.3
      '@lezer/common': 1.5.7

  '@codemirror/language@6.13.1':
    dependencies:
      '@codemirror/state': 6.7.6
      '@codemirror/streamparser': 6.0.0
      '@codemirror/view': 6.44.3
      '@lezer/common': 1.5.7
      '@lezer/highlight': 1.2.5
      '@lezer/lr': 1.4.14
      style-mod: 4.1.5

  '@codemirror/state@6.7.6':
    dependencies:
      '@marijn/find-cluster-break': 1.0.4

  '@codemirror/streamparser@6.0.0': {}

  '@codemirror/view@6.44.3':
    dependencies:
      '@codemirror/state': 6.7.6
      crelt: 1.0.7
      style-mod: 4.1.5
      w3c-keyname: 2.2.8

  '@colors/colors@1.6.0': {}

  '@colors/colors@1.6.1': {}

  '@comunica/actor-abstract-mediatyped@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-abstract-mediatyped@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-abstract-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/actor-abstract-path@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-abstract-path@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-average@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-average@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-count@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-count@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-group-concat@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-group-concat@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-max@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-max@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-min@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-min@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sample@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sample@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sum@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sum@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-convert-shortcuts@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-context-preprocess-convert-shortcuts@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-context-preprocess-query-source-identify@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      lru-cache: 10.4.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-query-source-skolemize@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-set-defaults@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-set-defaults@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-source-to-destination@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-fallback@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-http@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-http': 4.5.0
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-rdf-parse@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-expression-evaluator-factory-default@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-expression-evaluator-factory-default@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bnode@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bnode@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bound@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bound@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-coalesce@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-coalesce@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-concat@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-concat@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-extensions@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      rdf-data-factory: 1.1.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-extensions@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-if@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-if@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-in@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-in@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-and@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-and@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-or@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-or@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-not-in@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-not-in@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-same-term@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-same-term@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-abs@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-abs@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-addition@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-addition@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ceil@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ceil@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-contains@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-contains@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-datatype@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-datatype@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-day@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-day@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-division@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-division@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-encode-for-uri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-encode-for-uri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-equality@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-equality@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-floor@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-floor@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than-equal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than-equal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-has-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-has-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-hours@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-hours@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-inequality@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-inequality@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-iri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-iri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-blank@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-blank@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-iri@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-iri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-literal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-literal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-numeric@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-numeric@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-triple@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-triple@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lang@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langmatches@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langmatches@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lcase@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lcase@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than-equal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than-equal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-md5@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/spark-md5': 3.0.5
      spark-md5: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-md5@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/spark-md5': 3.0.5
      spark-md5: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-minutes@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-minutes@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-month@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-month@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-multiplication@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-multiplication@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-not@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-not@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-now@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-now@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-object@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-object@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-predicate@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-predicate@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-rand@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-rand@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-regex@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-regex@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-replace@4.5.0':
    dependencies:
      '@comunica/actor-function-factory-term-regex': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-replace@5.4.0':
    dependencies:
      '@comunica/actor-function-factory-term-regex': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-round@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-round@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-seconds@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-seconds@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha1@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha1@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha256@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha256@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha384@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha384@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha512@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha512@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-after@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-after@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-before@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-before@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-dt@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-dt@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-ends@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-ends@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-lang@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-len@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-len@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-starts@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-starts@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-uuid@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-uuid@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sub-str@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sub-str@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subject@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subject@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subtraction@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      bignumber.js: 9.3.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subtraction@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-timezone@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-timezone@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-triple@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-triple@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-tz@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-tz@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ucase@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ucase@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-minus@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-minus@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-plus@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-plus@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-uuid@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-uuid@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-boolean@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-boolean@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-date@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-date@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-datetime@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-datetime@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-decimal@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-decimal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-double@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-double@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-float@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-float@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-integer@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-integer@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-string@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-string@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-time@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-time@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-year@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-year@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-hash-bindings-murmur@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/core': 4.5.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-hash-bindings-murmur@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/core': 5.4.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-hash-quads-murmur@4.5.0':
    dependencies:
      '@comunica/bus-hash-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-hash-quads-murmur@5.4.0':
    dependencies:
      '@comunica/bus-hash-quads': 5.4.0
      '@comunica/core': 5.4.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-http-fetch@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-limit-rate@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0

  '@comunica/actor-http-proxy@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-proxy@5.4.0':
    dependencies:
      '@comunica/bus-http': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-time': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-retry@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-wayback@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-init-query@4.5.0':
    dependencies:
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-init': 4.5.0
      '@comunica/bus-query-process': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/logger-pretty': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      negotiate: 1.0.1
      rdf-quad: 1.5.0
      readable-stream: 4.8.0
      sparqlalgebrajs: 5.0.2
      yargs: 17.7.3
    optionalDependencies:
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-init-query@5.4.0':
    dependencies:
      '@comunica/actor-http-proxy': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-init': 5.4.0
      '@comunica/bus-query-process': 5.4.0
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/logger-pretty': 5.4.0
      '@comunica/runner': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      negotiate: 1.0.1
      rdf-data-factory: 2.1.0
      rdf-quad: 2.0.0
      readable-stream: 4.8.0
      yargs: 17.7.3
    optionalDependencies:
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-bgp-to-join@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-bgp-to-join@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-construct-distinct@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-construct-distinct@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-distinct-terms-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-filter-pushdown@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-filter-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-file-sources@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-sources@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-sources@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-bgp@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-connected@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-connected@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-query-source-identify@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      lru-cache: 11.6.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-query-source-skolemize@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-add@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-add@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-copy@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-copy@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-move@4.5.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-move@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-sort-limit-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/actor-query-operation-ask@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-ask@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-bgp-join@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-bgp-join@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-construct@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-construct@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-distinct-identity@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-distinct-identity@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-extend@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-extend@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-filter@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-filter@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-from-quad@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-from-quad@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-group@4.5.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-group@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-join@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-join@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-leftjoin@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-leftjoin@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-minus@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-minus@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nodes@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nop@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nop@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-orderby@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-term-comparator-factory': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-orderby@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-term-comparator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-alt@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/actor-query-operation-union': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-alt@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/actor-query-operation-union': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-inv@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-inv@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-link@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-link@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-nps@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-nps@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-one-or-more@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-one-or-more@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-seq@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-seq@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-more@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-more@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-one@4.5.0':
    dependencies:
      '@comunica/actor-abstract-path': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-one@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-project@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-data-factory': 4.0.1
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-project@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-reduced-hash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-reduced-hash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      lru-cache: 11.6.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-service@4.5.0':
    dependencies:
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-slice@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-slice@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-source@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-source@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-union@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-union@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-clear@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-clear@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-compositeupdate@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-create@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-create@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-deleteinsert@4.5.0':
    dependencies:
      '@comunica/actor-query-operation-construct': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-deleteinsert@5.4.0':
    dependencies:
      '@comunica/actor-query-operation-construct': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-drop@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-drop@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-load@4.5.0':
    dependencies:
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-load@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-values@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-values@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-graphql@4.5.0':
    dependencies:
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      graphql-to-sparql: 4.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-graphql@5.4.0':
    dependencies:
      '@comunica/bus-query-parse': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      graphql-to-sparql: 6.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-sparql@4.5.0':
    dependencies:
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@types/sparqljs': 3.1.12
      sparqlalgebrajs: 5.0.2
      sparqljs: 3.7.4
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-sparql@5.4.0':
    dependencies:
      '@comunica/bus-query-parse': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@traqula/algebra-sparql-1-2': 1.3.1
      '@traqula/parser-sparql-1-2': 1.3.1
      '@traqula/rules-sparql-1-2': 1.3.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-logical@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-logical@5.4.0':
    dependencies:
      '@comunica/bus-query-process': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-parsed@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-parsed@5.4.0':
    dependencies:
      '@comunica/bus-query-process': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-physical@4.5.0':
    dependencies:
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-physical@5.4.0':
    dependencies:
      '@comunica/bus-query-process': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-explain-query@5.4.0':
    dependencies:
      '@comunica/bus-query-process': 5.4.0
      '@comunica/bus-query-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-sequential@4.5.0':
    dependencies:
      '@comunica/bus-context-preprocess': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-optimize-query-operation': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-query-parse': 4.5.0
      '@comunica/bus-query-process': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-sequential@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-query-parse': 5.4.0
      '@comunica/bus-query-process': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-json@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-json@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-rdf@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-query-result-serialize-rdf@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/bus-rdf-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-query-result-serialize-simple@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-simple@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-csv@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-csv@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-json@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-json@5.4.0':
    dependencies:
      '@comunica/bus-http': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-tsv@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-tsv@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string-ttl: 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-xml@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-xml@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-stats@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      asynciterator: 3.10.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-stats@5.4.0':
    dependencies:
      '@comunica/bus-http': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      asynciterator: 3.10.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-table@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-table@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-tree@4.5.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      readable-stream: 4.8.0
      sparqljson-to-tree: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-tree@5.4.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      readable-stream: 4.8.0
      sparqljson-to-tree: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-serialize-sparql@5.4.0':
    dependencies:
      '@comunica/bus-query-serialize': 5.4.0
      '@comunica/core': 5.4.0
      '@traqula/algebra-sparql-1-2': 1.3.1
      '@traqula/core': 1.3.0
      '@traqula/generator-sparql-1-2': 1.3.1

  '@comunica/actor-query-source-identify-hypermedia-none@4.5.0':
    dependencies:
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      rdf-store-stream: 3.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-qpf@4.5.0':
    dependencies:
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      rdf-string-ttl: 1.3.2
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-sparql@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 6.2.0
      lru-cache: 10.4.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia-sparql@5.4.0':
    dependencies:
      '@comunica/bus-http': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-serialize': 5.4.0
      '@comunica/bus-query-source-identify-hypermedia': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 7.2.0
      lru-cache: 11.6.2
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia@4.5.0':
    dependencies:
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-query-source-identify-hypermedia': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/bus-rdf-resolve-hypermedia-links': 4.5.0
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      rdf-streaming-store: 2.1.1
      readable-stream: 4.8.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-hypermedia@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-source-dereference-link': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/bus-rdf-resolve-hypermedia-links': 5.4.0
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      lru-cache: 11.6.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-rdfjs@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-rdfjs@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-serialized@4.5.0':
    dependencies:
      '@comunica/bus-query-source-identify': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-store-stream: 3.0.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-join-entries-sort-cardinality@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-join-entries-sort-cardinality@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-join-entries-sort-selectivity@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-join-entries-sort-selectivity@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-rdf-join-inner-hash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      asynciterator: 3.10.0
      asyncjoin: 1.2.5
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-hash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      asynciterator: 3.10.0
      asyncjoin: 1.2.5
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind-source@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind-source@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-empty@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-empty@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-nestedloop@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-none@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-none@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-single@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-symmetrichash@4.5.0':
    dependencies:
      '@comunica/bus-hash-bindings': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-symmetrichash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-bind@4.5.0':
    dependencies:
      '@comunica/actor-rdf-join-inner-multi-bind': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-query-operation': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-bind@5.4.0':
    dependencies:
      '@comunica/actor-rdf-join-inner-multi-bind': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-hash@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-bindings-index': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-hash@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-nestedloop@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-selectivity-variable-counting@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-accuracy': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-cardinality@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-metadata-all@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-hydra-controls@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      '@types/uritemplate': 0.3.6
      uritemplate: 0.3.4

  '@comunica/actor-rdf-metadata-extract-hydra-count@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-post-accepted@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-put-accepted@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-request-time@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-metadata-extract-sparql-service@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      relative-to-absolute-iri: 1.0.8

  '@comunica/actor-rdf-metadata-extract-void@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2

  '@comunica/actor-rdf-metadata-primary-topic@4.5.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      microdata-rdf-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      htmlparser2: 10.1.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      jsonld-context-parser: 2.4.0
      jsonld-streaming-parser: 4.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      n3: 1.26.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      rdfxml-streaming-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0
      shaclc-parse: 1.4.3

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-hypermedia-links-next@4.5.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links': 4.5.0
      '@comunica/core': 4.5.0

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@4.5.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-rdf-serialize-jsonld@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/types': 4.5.0
      jsonld-streaming-serializer: 3.0.1

  '@comunica/actor-rdf-serialize-jsonld@5.4.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 5.4.0
      '@comunica/types': 5.4.0
      jsonld-streaming-serializer: 4.0.0

  '@comunica/actor-rdf-serialize-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      n3: 1.26.0

  '@comunica/actor-rdf-serialize-n3@5.4.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      n3: 2.13.12
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-serialize-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 4.5.0
      arrayify-stream: 2.0.1
      readable-stream: 4.8.0
      shaclc-write: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-serialize-shaclc@5.4.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 5.4.0
      arrayify-stream: 2.0.1
      readable-stream: 4.8.0
      shaclc-write: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-put-ldp@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-serialize': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-sparql@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 6.2.0
      rdf-string-ttl: 1.3.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-hypermedia@4.5.0':
    dependencies:
      '@comunica/bus-dereference-rdf': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-rdf-metadata': 4.5.0
      '@comunica/bus-rdf-metadata-extract': 4.5.0
      '@comunica/bus-rdf-update-hypermedia': 4.5.0
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      lru-cache: 10.4.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-rdfjs-store@4.5.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      event-emitter-promisify: 1.1.0
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-rdfjs-store@5.4.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      event-emitter-promisify: 1.1.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-term-comparator-factory-expression-evaluator@4.5.0':
    dependencies:
      '@comunica/actor-expression-evaluator-factory-default': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-term-comparator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-term-comparator-factory-expression-evaluator@5.4.0':
    dependencies:
      '@comunica/actor-expression-evaluator-factory-default': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-term-comparator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-bindings-aggregator-factory@4.5.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-bindings-aggregator-factory@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-context-preprocess@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-context-preprocess@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-dereference-rdf@4.5.0':
    dependencies:
      '@comunica/bus-dereference': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-dereference@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-expression-evaluator-factory@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-expression-evaluator-factory@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-function-factory@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-expression-evaluator': 4.5.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-function-factory@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-hash-bindings@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-hash-bindings@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-hash-quads@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      rdf-data-factory: 1.1.3

  '@comunica/bus-hash-quads@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      rdf-data-factory: 2.1.0

  '@comunica/bus-http-invalidate@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/bus-http-invalidate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/bus-http@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      is-stream: 2.0.1
      readable-from-web: 1.0.0
      readable-stream-node-to-web: 1.0.1

  '@comunica/bus-http@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@jeswr/stream-to-string': 2.0.0
      is-stream: 2.0.1
      readable-from-web: 1.0.0
      readable-stream-node-to-web: 1.0.1

  '@comunica/bus-init@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/bus-init@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      readable-stream: 4.8.0

  '@comunica/bus-merge-bindings-context@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-merge-bindings-context@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-optimize-query-operation@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-optimize-query-operation@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/bus-query-operation@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-query-operation@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-query-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-parse@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-process@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-process@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/bus-query-result-serialize@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-query-result-serialize@5.4.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-query-serialize@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-source-dereference-link@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-query-source-identify-hypermedia@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-source-identify-hypermedia@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-source-identify@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2

  '@comunica/bus-query-source-identify@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  '@comunica/bus-rdf-join-entries-sort@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-join-selectivity@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-accuracy': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-join@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 4.5.0
      '@comunica/bus-rdf-join-selectivity': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-iterator': 4.5.0
      '@comunica/utils-metadata': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-join@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-metadata-accumulate@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-metadata-extract@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-metadata@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-resolve-hypermedia-links@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/bus-rdf-resolve-hypermedia-links@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-serialize@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-serialize@5.4.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 5.4.0
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-update-hypermedia@4.5.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 4.5.0
      '@comunica/core': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-update-quads@4.5.0':
    dependencies:
      '@comunica/actor-context-preprocess-query-source-skolemize': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-update-quads@5.4.0':
    dependencies:
      '@comunica/actor-optimize-query-operation-query-source-skolemize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-term-comparator-factory@4.5.0':
    dependencies:
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-term-comparator-factory@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/config-query-sparql@4.4.0': {}

  '@comunica/config-query-sparql@5.4.1': {}

  '@comunica/context-entries@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/context-entries@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/core@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      immutable: 5.2.1

  '@comunica/core@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      immutable: 5.2.1

  '@comunica/logger-pretty@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-pretty@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-void@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0

  '@comunica/logger-void@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0

  '@comunica/mediator-all@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-all@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-combine-pipeline@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/mediator-combine-pipeline@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/mediator-combine-union@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-combine-union@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-join-coefficients-fixed@4.5.0':
    dependencies:
      '@comunica/bus-rdf-join': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-join-coefficients': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-number@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-number@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-race@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-race@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-accuracy@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-accuracy@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-join-coefficients@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-join-coefficients@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-time@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-time@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/query-sparql-rdfjs@5.4.1':
    dependencies:
      '@comunica/actor-bindings-aggregator-factory-average': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-count': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-group-concat': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-max': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-min': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-sample': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-sum': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-wildcard-count': 5.4.0
      '@comunica/actor-context-preprocess-convert-shortcuts': 5.4.0
      '@comunica/actor-context-preprocess-set-defaults': 5.4.0
      '@comunica/actor-context-preprocess-source-to-destination': 5.4.0
      '@comunica/actor-expression-evaluator-factory-default': 5.4.0
      '@comunica/actor-function-factory-expression-bnode': 5.4.0
      '@comunica/actor-function-factory-expression-bound': 5.4.0
      '@comunica/actor-function-factory-expression-coalesce': 5.4.0
      '@comunica/actor-function-factory-expression-concat': 5.4.0
      '@comunica/actor-function-factory-expression-extensions': 5.4.0
      '@comunica/actor-function-factory-expression-if': 5.4.0
      '@comunica/actor-function-factory-expression-in': 5.4.0
      '@comunica/actor-function-factory-expression-logical-and': 5.4.0
      '@comunica/actor-function-factory-expression-logical-or': 5.4.0
      '@comunica/actor-function-factory-expression-not-in': 5.4.0
      '@comunica/actor-function-factory-expression-same-term': 5.4.0
      '@comunica/actor-function-factory-term-abs': 5.4.0
      '@comunica/actor-function-factory-term-addition': 5.4.0
      '@comunica/actor-function-factory-term-ceil': 5.4.0
      '@comunica/actor-function-factory-term-contains': 5.4.0
      '@comunica/actor-function-factory-term-datatype': 5.4.0
      '@comunica/actor-function-factory-term-day': 5.4.0
      '@comunica/actor-function-factory-term-division': 5.4.0
      '@comunica/actor-function-factory-term-encode-for-uri': 5.4.0
      '@comunica/actor-function-factory-term-equality': 5.4.0
      '@comunica/actor-function-factory-term-floor': 5.4.0
      '@comunica/actor-function-factory-term-greater-than': 5.4.0
      '@comunica/actor-function-factory-term-greater-than-equal': 5.4.0
      '@comunica/actor-function-factory-term-has-lang': 5.4.0
      '@comunica/actor-function-factory-term-has-langdir': 5.4.0
      '@comunica/actor-function-factory-term-hours': 5.4.0
      '@comunica/actor-function-factory-term-inequality': 5.4.0
      '@comunica/actor-function-factory-term-iri': 5.4.0
      '@comunica/actor-function-factory-term-is-blank': 5.4.0
      '@comunica/actor-function-factory-term-is-iri': 5.4.0
      '@comunica/actor-function-factory-term-is-literal': 5.4.0
      '@comunica/actor-function-factory-term-is-numeric': 5.4.0
      '@comunica/actor-function-factory-term-is-triple': 5.4.0
      '@comunica/actor-function-factory-term-lang': 5.4.0
      '@comunica/actor-function-factory-term-langdir': 5.4.0
      '@comunica/actor-function-factory-term-langmatches': 5.4.0
      '@comunica/actor-function-factory-term-lcase': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than-equal': 5.4.0
      '@comunica/actor-function-factory-term-md5': 5.4.0
      '@comunica/actor-function-factory-term-minutes': 5.4.0
      '@comunica/actor-function-factory-term-month': 5.4.0
      '@comunica/actor-function-factory-term-multiplication': 5.4.0
      '@comunica/actor-function-factory-term-not': 5.4.0
      '@comunica/actor-function-factory-term-now': 5.4.0
      '@comunica/actor-function-factory-term-object': 5.4.0
      '@comunica/actor-function-factory-term-predicate': 5.4.0
      '@comunica/actor-function-factory-term-rand': 5.4.0
      '@comunica/actor-function-factory-term-regex': 5.4.0
      '@comunica/actor-function-factory-term-replace': 5.4.0
      '@comunica/actor-function-factory-term-round': 5.4.0
      '@comunica/actor-function-factory-term-seconds': 5.4.0
      '@comunica/actor-function-factory-term-sha1': 5.4.0
      '@comunica/actor-function-factory-term-sha256': 5.4.0
      '@comunica/actor-function-factory-term-sha384': 5.4.0
      '@comunica/actor-function-factory-term-sha512': 5.4.0
      '@comunica/actor-function-factory-term-str': 5.4.0
      '@comunica/actor-function-factory-term-str-after': 5.4.0
      '@comunica/actor-function-factory-term-str-before': 5.4.0
      '@comunica/actor-function-factory-term-str-dt': 5.4.0
      '@comunica/actor-function-factory-term-str-ends': 5.4.0
      '@comunica/actor-function-factory-term-str-lang': 5.4.0
      '@comunica/actor-function-factory-term-str-langdir': 5.4.0
      '@comunica/actor-function-factory-term-str-len': 5.4.0
      '@comunica/actor-function-factory-term-str-starts': 5.4.0
      '@comunica/actor-function-factory-term-str-uuid': 5.4.0
      '@comunica/actor-function-factory-term-sub-str': 5.4.0
      '@comunica/actor-function-factory-term-subject': 5.4.0
      '@comunica/actor-function-factory-term-subtraction': 5.4.0
      '@comunica/actor-function-factory-term-timezone': 5.4.0
      '@comunica/actor-function-factory-term-triple': 5.4.0
      '@comunica/actor-function-factory-term-tz': 5.4.0
      '@comunica/actor-function-factory-term-ucase': 5.4.0
      '@comunica/actor-function-factory-term-unary-minus': 5.4.0
      '@comunica/actor-function-factory-term-unary-plus': 5.4.0
      '@comunica/actor-function-factory-term-uuid': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-boolean': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-date': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-datetime': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-day-time-duration': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-decimal': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-double': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-duration': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-float': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-integer': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-string': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-time': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-year-month-duration': 5.4.0
      '@comunica/actor-function-factory-term-year': 5.4.0
      '@comunica/actor-hash-bindings-murmur': 5.4.0
      '@comunica/actor-hash-quads-murmur': 5.4.0
      '@comunica/actor-init-query': 5.4.0
      '@comunica/actor-optimize-query-operation-assign-sources-exhaustive': 5.4.0
      '@comunica/actor-optimize-query-operation-bgp-to-join': 5.4.0
      '@comunica/actor-optimize-query-operation-construct-distinct': 5.4.0
      '@comunica/actor-optimize-query-operation-describe-to-constructs-subject': 5.4.0
      '@comunica/actor-optimize-query-operation-distinct-terms-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-filter-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-group-file-sources': 5.4.0
      '@comunica/actor-optimize-query-operation-group-sources': 5.4.0
      '@comunica/actor-optimize-query-operation-join-bgp': 5.4.0
      '@comunica/actor-optimize-query-operation-join-connected': 5.4.0
      '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-prune-empty-source-operations': 5.4.0
      '@comunica/actor-optimize-query-operation-query-source-identify': 5.4.0
      '@comunica/actor-optimize-query-operation-query-source-skolemize': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-add': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-copy': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-move': 5.4.0
      '@comunica/actor-optimize-query-operation-sort-limit-pushdown': 5.4.0
      '@comunica/actor-query-operation-ask': 5.4.0
      '@comunica/actor-query-operation-bgp-join': 5.4.0
      '@comunica/actor-query-operation-construct': 5.4.0
      '@comunica/actor-query-operation-distinct-identity': 5.4.0
      '@comunica/actor-query-operation-extend': 5.4.0
      '@comunica/actor-query-operation-filter': 5.4.0
      '@comunica/actor-query-operation-from-quad': 5.4.0
      '@comunica/actor-query-operation-group': 5.4.0
      '@comunica/actor-query-operation-join': 5.4.0
      '@comunica/actor-query-operation-leftjoin': 5.4.0
      '@comunica/actor-query-operation-minus': 5.4.0
      '@comunica/actor-query-operation-nodes': 5.4.0
      '@comunica/actor-query-operation-nop': 5.4.0
      '@comunica/actor-query-operation-orderby': 5.4.0
      '@comunica/actor-query-operation-path-alt': 5.4.0
      '@comunica/actor-query-operation-path-inv': 5.4.0
      '@comunica/actor-query-operation-path-link': 5.4.0
      '@comunica/actor-query-operation-path-nps': 5.4.0
      '@comunica/actor-query-operation-path-one-or-more': 5.4.0
      '@comunica/actor-query-operation-path-seq': 5.4.0
      '@comunica/actor-query-operation-path-zero-or-more': 5.4.0
      '@comunica/actor-query-operation-path-zero-or-one': 5.4.0
      '@comunica/actor-query-operation-project': 5.4.0
      '@comunica/actor-query-operation-reduced-hash': 5.4.0
      '@comunica/actor-query-operation-slice': 5.4.0
      '@comunica/actor-query-operation-source': 5.4.0
      '@comunica/actor-query-operation-union': 5.4.0
      '@comunica/actor-query-operation-update-clear': 5.4.0
      '@comunica/actor-query-operation-update-compositeupdate': 5.4.0
      '@comunica/actor-query-operation-update-create': 5.4.0
      '@comunica/actor-query-operation-update-deleteinsert': 5.4.0
      '@comunica/actor-query-operation-update-drop': 5.4.0
      '@comunica/actor-query-operation-update-load': 5.4.0
      '@comunica/actor-query-operation-values': 5.4.0
      '@comunica/actor-query-parse-graphql': 5.4.0
      '@comunica/actor-query-parse-sparql': 5.4.0
      '@comunica/actor-query-process-explain-logical': 5.4.0
      '@comunica/actor-query-process-explain-parsed': 5.4.0
      '@comunica/actor-query-process-explain-physical': 5.4.0
      '@comunica/actor-query-process-explain-query': 5.4.0
      '@comunica/actor-query-process-sequential': 5.4.0
      '@comunica/actor-query-result-serialize-json': 5.4.0
      '@comunica/actor-query-result-serialize-rdf': 5.4.0
      '@comunica/actor-query-result-serialize-simple': 5.4.0
      '@comunica/actor-query-result-serialize-sparql-csv': 5.4.0
      '@comunica/actor-query-result-serialize-sparql-json': 5.4.0
      '@comunica/actor-query-result-serialize-sparql-tsv': 5.4.0
      '@comunica/actor-query-result-serialize-sparql-xml': 5.4.0
      '@comunica/actor-query-result-serialize-stats': 5.4.0
      '@comunica/actor-query-result-serialize-table': 5.4.0
      '@comunica/actor-query-result-serialize-tree': 5.4.0
      '@comunica/actor-query-serialize-sparql': 5.4.0
      '@comunica/actor-query-source-identify-hypermedia': 5.4.0
      '@comunica/actor-query-source-identify-hypermedia-sparql': 5.4.0
      '@comunica/actor-query-source-identify-rdfjs': 5.4.0
      '@comunica/actor-rdf-join-entries-sort-cardinality': 5.4.0
      '@comunica/actor-rdf-join-entries-sort-selectivity': 5.4.0
      '@comunica/actor-rdf-join-inner-hash': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-bind': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-bind-source': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-empty': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-smallest': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings': 5.4.0
      '@comunica/actor-rdf-join-inner-nestedloop': 5.4.0
      '@comunica/actor-rdf-join-inner-none': 5.4.0
      '@comunica/actor-rdf-join-inner-single': 5.4.0
      '@comunica/actor-rdf-join-inner-symmetrichash': 5.4.0
      '@comunica/actor-rdf-join-minus-hash': 5.4.0
      '@comunica/actor-rdf-join-optional-bind': 5.4.0
      '@comunica/actor-rdf-join-optional-hash': 5.4.0
      '@comunica/actor-rdf-join-optional-nestedloop': 5.4.0
      '@comunica/actor-rdf-join-selectivity-variable-counting': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-cardinality': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-pagesize': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-requesttime': 5.4.0
      '@comunica/actor-rdf-serialize-jsonld': 5.4.0
      '@comunica/actor-rdf-serialize-n3': 5.4.0
      '@comunica/actor-rdf-serialize-shaclc': 5.4.0
      '@comunica/actor-rdf-update-quads-rdfjs-store': 5.4.0
      '@comunica/actor-term-comparator-factory-expression-evaluator': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/config-query-sparql': 5.4.1
      '@comunica/core': 5.4.0
      '@comunica/logger-void': 5.4.0
      '@comunica/mediator-all': 5.4.0
      '@comunica/mediator-combine-pipeline': 5.4.0
      '@comunica/mediator-combine-union': 5.4.0
      '@comunica/mediator-join-coefficients-fixed': 5.4.0
      '@comunica/mediator-number': 5.4.0
      '@comunica/mediator-race': 5.4.0
      '@comunica/runner': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/query-sparql@4.5.0':
    dependencies:
      '@comunica/actor-bindings-aggregator-factory-average': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-count': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-group-concat': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-max': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-min': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-sample': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-sum': 4.5.0
      '@comunica/actor-bindings-aggregator-factory-wildcard-count': 4.5.0
      '@comunica/actor-context-preprocess-convert-shortcuts': 4.5.0
      '@comunica/actor-context-preprocess-query-source-identify': 4.5.0
      '@comunica/actor-context-preprocess-query-source-skolemize': 4.5.0
      '@comunica/actor-context-preprocess-set-defaults': 4.5.0
      '@comunica/actor-context-preprocess-source-to-destination': 4.5.0
      '@comunica/actor-dereference-fallback': 4.5.0
      '@comunica/actor-dereference-http': 4.5.0
      '@comunica/actor-dereference-rdf-parse': 4.5.0
      '@comunica/actor-expression-evaluator-factory-default': 4.5.0
      '@comunica/actor-function-factory-expression-bnode': 4.5.0
      '@comunica/actor-function-factory-expression-bound': 4.5.0
      '@comunica/actor-function-factory-expression-coalesce': 4.5.0
      '@comunica/actor-function-factory-expression-concat': 4.5.0
      '@comunica/actor-function-factory-expression-extensions': 4.5.0
      '@comunica/actor-function-factory-expression-if': 4.5.0
      '@comunica/actor-function-factory-expression-in': 4.5.0
      '@comunica/actor-function-factory-expression-logical-and': 4.5.0
      '@comunica/actor-function-factory-expression-logical-or': 4.5.0
      '@comunica/actor-function-factory-expression-not-in': 4.5.0
      '@comunica/actor-function-factory-expression-same-term': 4.5.0
      '@comunica/actor-function-factory-term-abs': 4.5.0
      '@comunica/actor-function-factory-term-addition': 4.5.0
      '@comunica/actor-function-factory-term-ceil': 4.5.0
      '@comunica/actor-function-factory-term-contains': 4.5.0
      '@comunica/actor-function-factory-term-datatype': 4.5.0
      '@comunica/actor-function-factory-term-day': 4.5.0
      '@comunica/actor-function-factory-term-division': 4.5.0
      '@comunica/actor-function-factory-term-encode-for-uri': 4.5.0
      '@comunica/actor-function-factory-term-equality': 4.5.0
      '@comunica/actor-function-factory-term-floor': 4.5.0
      '@comunica/actor-function-factory-term-greater-than': 4.5.0
      '@comunica/actor-function-factory-term-greater-than-equal': 4.5.0
      '@comunica/actor-function-factory-term-hours': 4.5.0
      '@comunica/actor-function-factory-term-inequality': 4.5.0
      '@comunica/actor-function-factory-term-iri': 4.5.0
      '@comunica/actor-function-factory-term-is-blank': 4.5.0
      '@comunica/actor-function-factory-term-is-iri': 4.5.0
      '@comunica/actor-function-factory-term-is-literal': 4.5.0
      '@comunica/actor-function-factory-term-is-numeric': 4.5.0
      '@comunica/actor-function-factory-term-is-triple': 4.5.0
      '@comunica/actor-function-factory-term-lang': 4.5.0
      '@comunica/actor-function-factory-term-langmatches': 4.5.0
      '@comunica/actor-function-factory-term-lcase': 4.5.0
      '@comunica/actor-function-factory-term-lesser-than': 4.5.0
      '@comunica/actor-function-factory-term-lesser-than-equal': 4.5.0
      '@comunica/actor-function-factory-term-md5': 4.5.0
      '@comunica/actor-function-factory-term-minutes': 4.5.0
      '@comunica/actor-function-factory-term-month': 4.5.0
      '@comunica/actor-function-factory-term-multiplication': 4.5.0
      '@comunica/actor-function-factory-term-not': 4.5.0
      '@comunica/actor-function-factory-term-now': 4.5.0
      '@comunica/actor-function-factory-term-object': 4.5.0
      '@comunica/actor-function-factory-term-predicate': 4.5.0
      '@comunica/actor-function-factory-term-rand': 4.5.0
      '@comunica/actor-function-factory-term-regex': 4.5.0
      '@comunica/actor-function-factory-term-replace': 4.5.0
      '@comunica/actor-function-factory-term-round': 4.5.0
      '@comunica/actor-function-factory-term-seconds': 4.5.0
      '@comunica/actor-function-factory-term-sha1': 4.5.0
      '@comunica/actor-function-factory-term-sha256': 4.5.0
      '@comunica/actor-function-factory-term-sha384': 4.5.0
      '@comunica/actor-function-factory-term-sha512': 4.5.0
      '@comunica/actor-function-factory-term-str': 4.5.0
      '@comunica/actor-function-factory-term-str-after': 4.5.0
      '@comunica/actor-function-factory-term-str-before': 4.5.0
      '@comunica/actor-function-factory-term-str-dt': 4.5.0
      '@comunica/actor-function-factory-term-str-ends': 4.5.0
      '@comunica/actor-function-factory-term-str-lang': 4.5.0
      '@comunica/actor-function-factory-term-str-len': 4.5.0
      '@comunica/actor-function-factory-term-str-starts': 4.5.0
      '@comunica/actor-function-factory-term-str-uuid': 4.5.0
      '@comunica/actor-function-factory-term-sub-str': 4.5.0
      '@comunica/actor-function-factory-term-subject': 4.5.0
      '@comunica/actor-function-factory-term-subtraction': 4.5.0
      '@comunica/actor-function-factory-term-timezone': 4.5.0
      '@comunica/actor-function-factory-term-triple': 4.5.0
      '@comunica/actor-function-factory-term-tz': 4.5.0
      '@comunica/actor-function-factory-term-ucase': 4.5.0
      '@comunica/actor-function-factory-term-unary-minus': 4.5.0
      '@comunica/actor-function-factory-term-unary-plus': 4.5.0
      '@comunica/actor-function-factory-term-uuid': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-boolean': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-date': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-datetime': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-day-time-duration': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-decimal': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-double': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-duration': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-float': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-integer': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-string': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-time': 4.5.0
      '@comunica/actor-function-factory-term-xsd-to-year-month-duration': 4.5.0
      '@comunica/actor-function-factory-term-year': 4.5.0
      '@comunica/actor-hash-bindings-murmur': 4.5.0
      '@comunica/actor-hash-quads-murmur': 4.5.0
      '@comunica/actor-http-fetch': 4.5.0
      '@comunica/actor-http-limit-rate': 4.5.0
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/actor-http-retry': 4.5.0
      '@comunica/actor-http-wayback': 4.5.0
      '@comunica/actor-init-query': 4.5.0
      '@comunica/actor-optimize-query-operation-assign-sources-exhaustive': 4.5.0
      '@comunica/actor-optimize-query-operation-bgp-to-join': 4.5.0
      '@comunica/actor-optimize-query-operation-construct-distinct': 4.5.0
      '@comunica/actor-optimize-query-operation-describe-to-constructs-subject': 4.5.0
      '@comunica/actor-optimize-query-operation-filter-pushdown': 4.5.0
      '@comunica/actor-optimize-query-operation-group-sources': 4.5.0
      '@comunica/actor-optimize-query-operation-join-bgp': 4.5.0
      '@comunica/actor-optimize-query-operation-join-connected': 4.5.0
      '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown': 4.5.0
      '@comunica/actor-optimize-query-operation-prune-empty-source-operations': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-add': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-copy': 4.5.0
      '@comunica/actor-optimize-query-operation-rewrite-move': 4.5.0
      '@comunica/actor-query-operation-ask': 4.5.0
      '@comunica/actor-query-operation-bgp-join': 4.5.0
      '@comunica/actor-query-operation-construct': 4.5.0
      '@comunica/actor-query-operation-distinct-identity': 4.5.0
      '@comunica/actor-query-operation-extend': 4.5.0
      '@comunica/actor-query-operation-filter': 4.5.0
      '@comunica/actor-query-operation-from-quad': 4.5.0
      '@comunica/actor-query-operation-group': 4.5.0
      '@comunica/actor-query-operation-join': 4.5.0
      '@comunica/actor-query-operation-leftjoin': 4.5.0
      '@comunica/actor-query-operation-minus': 4.5.0
      '@comunica/actor-query-operation-nop': 4.5.0
      '@comunica/actor-query-operation-orderby': 4.5.0
      '@comunica/actor-query-operation-path-alt': 4.5.0
      '@comunica/actor-query-operation-path-inv': 4.5.0
      '@comunica/actor-query-operation-path-link': 4.5.0
      '@comunica/actor-query-operation-path-nps': 4.5.0
      '@comunica/actor-query-operation-path-one-or-more': 4.5.0
      '@comunica/actor-query-operation-path-seq': 4.5.0
      '@comunica/actor-query-operation-path-zero-or-more': 4.5.0
      '@comunica/actor-query-operation-path-zero-or-one': 4.5.0
      '@comunica/actor-query-operation-project': 4.5.0
      '@comunica/actor-query-operation-reduced-hash': 4.5.0
      '@comunica/actor-query-operation-service': 4.5.0
      '@comunica/actor-query-operation-slice': 4.5.0
      '@comunica/actor-query-operation-source': 4.5.0
      '@comunica/actor-query-operation-union': 4.5.0
      '@comunica/actor-query-operation-update-clear': 4.5.0
      '@comunica/actor-query-operation-update-compositeupdate': 4.5.0
      '@comunica/actor-query-operation-update-create': 4.5.0
      '@comunica/actor-query-operation-update-deleteinsert': 4.5.0
      '@comunica/actor-query-operation-update-drop': 4.5.0
      '@comunica/actor-query-operation-update-load': 4.5.0
      '@comunica/actor-query-operation-values': 4.5.0
      '@comunica/actor-query-parse-graphql': 4.5.0
      '@comunica/actor-query-parse-sparql': 4.5.0
      '@comunica/actor-query-process-explain-logical': 4.5.0
      '@comunica/actor-query-process-explain-parsed': 4.5.0
      '@comunica/actor-query-process-explain-physical': 4.5.0
      '@comunica/actor-query-process-sequential': 4.5.0
      '@comunica/actor-query-result-serialize-json': 4.5.0
      '@comunica/actor-query-result-serialize-rdf': 4.5.0
      '@comunica/actor-query-result-serialize-simple': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-csv': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-json': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-tsv': 4.5.0
      '@comunica/actor-query-result-serialize-sparql-xml': 4.5.0
      '@comunica/actor-query-result-serialize-stats': 4.5.0
      '@comunica/actor-query-result-serialize-table': 4.5.0
      '@comunica/actor-query-result-serialize-tree': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-none': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-qpf': 4.5.0
      '@comunica/actor-query-source-identify-hypermedia-sparql': 4.5.0
      '@comunica/actor-query-source-identify-rdfjs': 4.5.0
      '@comunica/actor-query-source-identify-serialized': 4.5.0
      '@comunica/actor-rdf-join-entries-sort-cardinality': 4.5.0
      '@comunica/actor-rdf-join-entries-sort-selectivity': 4.5.0
      '@comunica/actor-rdf-join-inner-hash': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-bind': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-bind-source': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-empty': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-smallest': 4.5.0
      '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings': 4.5.0
      '@comunica/actor-rdf-join-inner-nestedloop': 4.5.0
      '@comunica/actor-rdf-join-inner-none': 4.5.0
      '@comunica/actor-rdf-join-inner-single': 4.5.0
      '@comunica/actor-rdf-join-inner-symmetrichash': 4.5.0
      '@comunica/actor-rdf-join-minus-hash': 4.5.0
      '@comunica/actor-rdf-join-optional-bind': 4.5.0
      '@comunica/actor-rdf-join-optional-hash': 4.5.0
      '@comunica/actor-rdf-join-optional-nestedloop': 4.5.0
      '@comunica/actor-rdf-join-selectivity-variable-counting': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-cardinality': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-pagesize': 4.5.0
      '@comunica/actor-rdf-metadata-accumulate-requesttime': 4.5.0
      '@comunica/actor-rdf-metadata-all': 4.5.0
      '@comunica/actor-rdf-metadata-extract-allow-http-methods': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-count': 4.5.0
      '@comunica/actor-rdf-metadata-extract-hydra-pagesize': 4.5.0
      '@comunica/actor-rdf-metadata-extract-patch-sparql-update': 4.5.0
      '@comunica/actor-rdf-metadata-extract-post-accepted': 4.5.0
      '@comunica/actor-rdf-metadata-extract-put-accepted': 4.5.0
      '@comunica/actor-rdf-metadata-extract-request-time': 4.5.0
      '@comunica/actor-rdf-metadata-extract-sparql-service': 4.5.0
      '@comunica/actor-rdf-metadata-extract-void': 4.5.0
      '@comunica/actor-rdf-metadata-primary-topic': 4.5.0
      '@comunica/actor-rdf-parse-html': 4.5.0
      '@comunica/actor-rdf-parse-html-microdata': 4.5.0
      '@comunica/actor-rdf-parse-html-rdfa': 4.5.0
      '@comunica/actor-rdf-parse-html-script': 4.5.0
      '@comunica/actor-rdf-parse-jsonld': 4.5.0
      '@comunica/actor-rdf-parse-n3': 4.5.0
      '@comunica/actor-rdf-parse-rdfxml': 4.5.0
      '@comunica/actor-rdf-parse-shaclc': 4.5.0
      '@comunica/actor-rdf-parse-xml-rdfa': 4.5.0
      '@comunica/actor-rdf-resolve-hypermedia-links-next': 4.5.0
      '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo': 4.5.0
      '@comunica/actor-rdf-serialize-jsonld': 4.5.0
      '@comunica/actor-rdf-serialize-n3': 4.5.0
      '@comunica/actor-rdf-serialize-shaclc': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-patch-sparql-update': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-put-ldp': 4.5.0
      '@comunica/actor-rdf-update-hypermedia-sparql': 4.5.0
      '@comunica/actor-rdf-update-quads-hypermedia': 4.5.0
      '@comunica/actor-rdf-update-quads-rdfjs-store': 4.5.0
      '@comunica/actor-term-comparator-factory-expression-evaluator': 4.5.0
      '@comunica/bus-function-factory': 4.5.0
      '@comunica/bus-http-invalidate': 4.5.0
      '@comunica/bus-query-operation': 4.5.0
      '@comunica/config-query-sparql': 4.4.0
      '@comunica/core': 4.5.0
      '@comunica/logger-void': 4.5.0
      '@comunica/mediator-all': 4.5.0
      '@comunica/mediator-combine-pipeline': 4.5.0
      '@comunica/mediator-combine-union': 4.5.0
      '@comunica/mediator-join-coefficients-fixed': 4.5.0
      '@comunica/mediator-number': 4.5.0
      '@comunica/mediator-race': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/runner-cli': 4.5.0
      '@comunica/types': 4.5.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner-cli@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/runner': 4.5.0
      '@comunica/types': 4.5.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner@4.5.0':
    dependencies:
      '@comunica/bus-init': 4.5.0
      '@comunica/core': 4.5.0
      componentsjs: 6.4.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner@5.4.0':
    dependencies:
      '@comunica/bus-init': 5.4.0
      '@comunica/core': 5.4.0
      componentsjs: 6.4.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/types@4.5.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2

  '@comunica/types@5.4.0':
    dependencies:
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      lru-cache: 11.6.2

  '@comunica/utils-algebra@5.4.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@traqula/algebra-transformations-1-2': 1.3.1
      '@traqula/core': 1.3.0
      rdf-terms: 2.0.0

  '@comunica/utils-bindings-factory@4.5.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      immutable: 5.2.1
      rdf-string: 1.6.3

  '@comunica/utils-bindings-factory@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      immutable: 5.2.1
      rdf-string: 2.0.1

  '@comunica/utils-bindings-index@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/utils-bindings-index@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/utils-data-factory@4.0.1':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@comunica/utils-data-factory@5.0.0':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@comunica/utils-expression-evaluator@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      lru-cache: 10.4.3
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/utils-expression-evaluator@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      lru-cache: 11.6.2
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/utils-iterator@4.5.0':
    dependencies:
      asynciterator: 3.10.0

  '@comunica/utils-iterator@5.0.0':
    dependencies:
      asynciterator: 3.10.0

  '@comunica/utils-metadata@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0

  '@comunica/utils-metadata@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0

  '@comunica/utils-query-operation@4.5.0':
    dependencies:
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@comunica/utils-bindings-factory': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/utils-query-operation@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@dabh/diagnostics@2.0.9':
    dependencies:
      '@so-ric/colorspace': 1.1.6
      enabled: 2.0.0
      kuler: 2.0.0

  '@esbuild/aix-ppc64@0.28.2':
    optional: true

  '@esbuild/android-arm64@0.28.2':
    optional: true

  '@esbuild/android-arm@0.28.2':
    optional: true

  '@esbuild/android-x64@0.28.2':
    optional: true

  '@esbuild/darwin-arm64@0.28.2':
    optional: true

  '@esbuild/darwin-x64@0.28.2':
    optional: true

  '@esbuild/freebsd-arm64@0.28.2':
    optional: true

  '@esbuild/freebsd-x64@0.28.2':
    optional: true

  '@esbuild/linux-arm64@0.28.2':
    optional: true

  '@esbuild/linux-arm@0.28.2':
    optional: true

  '@esbuild/linux-ia32@0.28.2':
    optional: true

  '@esbuild/linux-loong64@0.28.2':
    optional: true

  '@esbuild/linux-mips64el@0.28.2':
    optional: true

  '@esbuild/linux-ppc64@0.28.2':
    optional: true

  '@esbuild/linux-riscv64@0.28.2':
    optional: true

  '@esbuild/linux-s390x@0.28.2':
    optional: true

  '@esbuild/linux-x64@0.28.2':
    optional: true

  '@esbuild/netbsd-arm64@0.28.2':
    optional: true

  '@esbuild/netbsd-x64@0.28.2':
    optional: true

  '@esbuild/openbsd-arm64@0.28.2':
    optional: true

  '@esbuild/openbsd-x64@0.28.2':
    optional: true

  '@esbuild/openharmony-arm64@0.28.2':
    optional: true

  '@esbuild/sunos-x64@0.28.2':
    optional: true

  '@esbuild/win32-arm64@0.28.2':
    optional: true

  '@esbuild/win32-ia32@0.28.2':
    optional: true

  '@esbuild/win32-x64@0.28.2':
    optional: true

  '@fastify/ajv-compiler@4.0.9':
    dependencies:
      ajv: 8.20.0
      ajv-formats: 3.0.1(ajv@8.20.0)
      fast-uri: 4.2.4

  '@fastify/deepmerge@3.2.4': {}

  '@fastify/error@4.3.0': {}

  '@fastify/fast-json-stringify-compiler@5.2.0':
    dependencies:
      fast-json-stringify: 7.4.2

  '@fastify/forwarded@3.1.2': {}

  '@fastify/merge-json-schemas@0.2.2':
    dependencies:
      dequal: 2.0.3

  '@fastify/proxy-addr@5.1.3':
    dependencies:
      '@fastify/forwarded': 3.1.2
      ipaddr.js: 2.5.0

  '@ioredis/commands@1.10.0': {}

  '@jeswr/prefixcc@1.2.1':
    dependencies:
      cross-fetch: 3.2.0
    optionalDependencies:
      fsevents: 2.3.3
    transitivePeerDependencies:
      - encoding

  '@jeswr/stream-to-string@2.0.0':
    dependencies:
      event-emitter-promisify: 1.1.0

  '@jridgewell/sourcemap-codec@1.6.0': {}

  '@lezer/common@1.5.7': {}

  '@lezer/highlight@1.2.5':
    dependencies:
      '@lezer/common': 1.5.7

  '@lezer/lr@1.4.14':
    dependencies:
      '@lezer/common': 1.5.7

  '@marijn/find-cluster-break@1.0.4': {}

  '@msgpackr-extract/msgpackr-extract-darwin-arm64@3.0.7':
    optional: true

  '@msgpackr-extract/msgpackr-extract-darwin-x64@3.0.7':
    optional: true

  '@msgpackr-extract/msgpackr-extract-linux-arm64@3.0.7':
    optional: true

  '@msgpackr-extract/msgpackr-extract-linux-arm@3.0.7':
    optional: true

  '@msgpackr-extract/msgpackr-extract-linux-x64@3.0.7':
    optional: true

  '@msgpackr-extract/msgpackr-extract-win32-x64@3.0.7':
    optional: true

  '@oxc-project/types@0.163.0': {}

  '@pinojs/redact@0.4.0': {}

  '@rdfjs/types@1.1.2':
    dependencies:
      '@types/node': 20.19.43

  '@rdfjs/types@2.0.1':
    dependencies:
      '@types/node': 20.19.43

  '@rolldown/binding-android-arm-eabi@1.5.1':
    optional: true

  '@rolldown/binding-android-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-x64@1.5.1':
    optional: true

  '@rolldown/binding-freebsd-x64@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    optional: true

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-musl@1.5.1':
    optional: true

  '@rolldown/binding-openharmony-arm64@1.5.1':
    optional: true

  '@rolldown/binding-wasm32-wasi@1.5.1':
    dependencies:
      '@oxc-project/types': 0.163.0
    optional: true

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    optional: true

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    optional: true

  '@rolldown/pluginutils@1.1.2': {}

  '@rubensworks/saxes@6.0.1':
    dependencies:
      xmlchars: 2.2.0

  '@so-ric/colorspace@1.1.6':
    dependencies:
      color: 5.0.3
      text-hex: 1.0.0

  '@standard-schema/spec@1.1.0': {}

  '@traqula/algebra-sparql-1-1@1.3.1':
    dependencies:
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@traqula/algebra-sparql-1-2@1.3.1':
    dependencies:
      '@traqula/algebra-sparql-1-1': 1.3.1
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/algebra-transformations-1-2': 1.3.1
      '@traqula/core': 1.3.0

  '@traqula/algebra-transformations-1-1@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0
      fast-deep-equal: 3.1.3
      rdf-data-factory: 2.1.0
      rdf-isomorphic: 2.0.1
      rdf-string: 2.0.1

  '@traqula/algebra-transformations-1-2@1.3.1':
    dependencies:
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/rules-sparql-1-2': 1.3.0
      rdf-string: 2.0.1

  '@traqula/chevrotain@1.1.0': {}

  '@traqula/core@1.3.0':
    dependencies:
      '@traqula/chevrotain': 1.1.0

  '@traqula/generator-sparql-1-1@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@traqula/generator-sparql-1-2@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/generator-sparql-1-1': 1.3.1
      '@traqula/rules-sparql-1-1': 1.3.0
      '@traqula/rules-sparql-1-2': 1.3.0

  '@traqula/parser-sparql-1-1@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@traqula/parser-sparql-1-2@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/parser-sparql-1-1': 1.3.1
      '@traqula/rules-sparql-1-1': 1.3.0
      '@traqula/rules-sparql-1-2': 1.3.0
      rdf-data-factory: 2.1.0

  '@traqula/rules-sparql-1-1@1.3.0':
    dependencies:
      '@traqula/chevrotain': 1.1.0
      '@traqula/core': 1.3.0

  '@traqula/rules-sparql-1-2@1.3.0':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@turbo/darwin-64@2.11.14':
    optional: true

  '@turbo/darwin-arm64@2.11.14':
    optional: true

  '@turbo/linux-64@2.11.14':
    optional: true

  '@turbo/linux-arm64@2.11.14':
    optional: true

  '@turbo/windows-64@2.11.14':
    optional: true

  '@turbo/windows-arm64@2.11.14':
    optional: true

  '@types/better-sqlite3@7.6.13':
    dependencies:
      '@types/node': 20.19.43

  '@types/chai@5.2.3':
    dependencies:
      '@types/deep-eql': 4.0.2
      assertion-error: 2.0.1

  '@types/deep-eql@4.0.2': {}

  '@types/estree@1.0.11': {}

  '@types/http-link-header@1.0.7':
    dependencies:
      '@types/node': 20.19.43

  '@types/imurmurhash@0.1.4': {}

  '@types/minimist@1.2.5': {}

  '@types/n3@1.26.4':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/node': 20.19.43

  '@types/negotiator@0.6.5': {}

  '@types/node@18.19.130':
    dependencies:
      undici-types: 5.26.5

  '@types/node@20.19.43':
    dependencies:
      undici-types: 6.21.0

  '@types/node@24.19.5':
    dependencies:
      undici-types: 7.24.6

  '@types/readable-stream@2.3.15':
    dependencies:
      '@types/node': 20.19.43
      safe-buffer: 5.1.2

  '@types/readable-stream@4.0.25':
    dependencies:
      '@types/node': 20.19.43

  '@types/semver@7.8.0': {}

  '@types/spark-md5@3.0.5': {}

  '@types/sparqljs@3.1.12':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/triple-beam@1.3.5': {}

  '@types/uritemplate@0.3.6': {}

  '@types/uuid@10.0.0': {}

  '@types/yargs-parser@21.0.3': {}

  '@types/yargs@17.0.35':
    dependencies:
      '@types/yargs-parser': 21.0.3

  '@typescript/typescript-aix-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-android-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-x64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm@7.1.2':
    optional: true

  '@typescript/typescript-linux-loong64@7.1.2':
    optional: true

  '@typescript/typescript-linux-mips64el@7.1.2':
    optional: true

  '@typescript/typescript-linux-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-linux-riscv64@7.1.2':
    optional: true

  '@typescript/typescript-linux-s390x@7.1.2':
    optional: true

  '@typescript/typescript-linux-x64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-sunos-x64@7.1.2':
    optional: true

  '@typescript/typescript-win32-arm64@7.1.2':
    optional: true

  '@typescript/typescript-win32-x64@7.1.2':
    optional: true

  '@vitest/expect@4.1.12':
    dependencies:
      '@standard-schema/spec': 1.1.0
      '@types/chai': 5.2.3
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      chai: 6.3.0
      tinyrainbow: 3.2.1

  '@vitest/mocker@4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))':
    dependencies:
      '@vitest/spy': 4.1.12
      estree-walker: 3.0.3
      magic-string: 0.30.21
    optionalDependencies:
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)

  '@vitest/pretty-format@4.1.12':
    dependencies:
      tinyrainbow: 3.2.1

  '@vitest/runner@4.1.12':
    dependencies:
      '@vitest/utils': 4.1.12
      pathe: 2.0.3

  '@vitest/snapshot@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      '@vitest/utils': 4.1.12
      magic-string: 0.30.21
      pathe: 2.0.3

  '@vitest/spy@4.1.12': {}

  '@vitest/utils@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      convert-source-map: 2.0.0
      tinyrainbow: 3.2.1

  abort-controller@3.0.0:
    dependencies:
      event-target-shim: 5.0.1

  abstract-logging@2.0.1: {}

  ajv-formats@3.0.1(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv@8.20.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ansi-regex@5.0.1: {}

  ansi-styles@4.3.0:
    dependencies:
      color-convert: 2.0.1

  arrayify-stream@2.0.1: {}

  assertion-error@2.0.1: {}

  async@3.2.6: {}

  asynciterator@3.10.0:
    dependencies:
      tiny-set-immediate: 1.0.2

  asyncjoin@1.2.5:
    dependencies:
      asynciterator: 3.10.0

  atomic-sleep@1.0.0: {}

  avvio@9.3.1:
    dependencies:
      '@fastify/error': 4.3.0
      fastq: 1.20.5

  base64-js@1.5.1: {}

  better-sqlite3@12.11.1:
    dependencies:
      bindings: 1.5.0
      prebuild-install: 7.1.3

  bignumber.js@11.1.5: {}

  bignumber.js@9.3.1: {}

  bindings@1.5.0:
    dependencies:
      file-uri-to-path: 1.0.0

  bl@4.1.0:
    dependencies:
      buffer: 5.7.1
      inherits: 2.0.4
      readable-stream: 3.6.2

  buffer@5.7.1:
    dependencies:
      base64-js: 1.5.1
      ieee754: 1.2.1

  buffer@6.0.3:
    dependencies:
      base64-js: 1.5.1
      ieee754: 1.2.1

  bullmq@6.7.12(ioredis@5.11.1):
    dependencies:
      cron-parser: 5.10.7
      msgpackr: 2.1.4
      node-abort-controller: 3.1.1
      semver: 7.8.6
      tslib: 2.9.1
    optionalDependencies:
      ioredis: 5.11.1

  canonicalize@1.0.8: {}

  canonicalize@2.1.0: {}

  chai@6.3.0: {}

  chownr@1.1.4: {}

  cliui@8.0.1:
    dependencies:
      string-width: 4.2.3
      strip-ansi: 6.0.1
      wrap-ansi: 7.0.0

  cluster-key-slot@1.1.1: {}

  color-convert@2.0.1:
    dependencies:
      color-name: 1.1.4

  color-convert@3.1.3:
    dependencies:
      color-name: 2.1.1

  color-name@1.1.4: {}

  color-name@2.1.1: {}

  color-string@2.1.4:
    dependencies:
      color-name: 2.1.1

  color@5.0.3:
    dependencies:
      color-convert: 3.1.3
      color-string: 2.1.4

  commander@14.0.3: {}

  componentsjs@6.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/minimist': 1.2.5
      '@types/node': 18.19.130
      '@types/semver': 7.8.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-object: 3.0.0
      rdf-parse: 4.0.0
      rdf-quad: 2.0.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      semver: 7.8.6
      winston: 3.19.0
    transitivePeerDependencies:
      - encoding

  content-type@2.1.0: {}

  convert-source-map@2.0.0: {}

  cookie@2.0.2: {}

  crelt@1.0.7: {}

  cron-parser@5.10.7:
    dependencies:
      luxon: 3.7.2

  cross-fetch@3.2.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  debug@4.4.3:
    dependencies:
      ms: 2.1.3

  decompress-response@6.0.0:
    dependencies:
      mimic-response: 3.1.0

  deep-extend@0.6.0: {}

  denque@2.1.0: {}

  dequal@2.0.3: {}

  detect-libc@2.1.2: {}

  dom-serializer@2.0.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      entities: 4.5.0

  domelementtype@2.3.0: {}

  domhandler@5.0.3:
    dependencies:
      domelementtype: 2.3.0

  domutils@3.2.2:
    dependencies:
      dom-serializer: 2.0.0
      domelementtype: 2.3.0
      domhandler: 5.0.3

  emoji-regex@8.0.0: {}

  enabled@2.0.0: {}

  end-of-stream@1.4.5:
    dependencies:
      once: 1.4.0

  entities@4.5.0: {}

  entities@7.0.1: {}

  es-module-lexer@2.3.2: {}

  esbuild@0.28.2:
    optionalDependencies:
      '@esbuild/aix-ppc64': 0.28.2
      '@esbuild/android-arm': 0.28.2
      '@esbuild/android-arm64': 0.28.2
      '@esbuild/android-x64': 0.28.2
      '@esbuild/darwin-arm64': 0.28.2
      '@esbuild/darwin-x64': 0.28.2
      '@esbuild/freebsd-arm64': 0.28.2
      '@esbuild/freebsd-x64': 0.28.2
      '@esbuild/linux-arm': 0.28.2
      '@esbuild/linux-arm64': 0.28.2
      '@esbuild/linux-ia32': 0.28.2
      '@esbuild/linux-loong64': 0.28.2
      '@esbuild/linux-mips64el': 0.28.2
      '@esbuild/linux-ppc64': 0.28.2
      '@esbuild/linux-riscv64': 0.28.2
      '@esbuild/linux-s390x': 0.28.2
      '@esbuild/linux-x64': 0.28.2
      '@esbuild/netbsd-arm64': 0.28.2
      '@esbuild/netbsd-x64': 0.28.2
      '@esbuild/openbsd-arm64': 0.28.2
      '@esbuild/openbsd-x64': 0.28.2
      '@esbuild/openharmony-arm64': 0.28.2
      '@esbuild/sunos-x64': 0.28.2
      '@esbuild/win32-arm64': 0.28.2
      '@esbuild/win32-ia32': 0.28.2
      '@esbuild/win32-x64': 0.28.2

  escalade@3.2.0: {}

  estree-walker@3.0.3:
    dependencies:
      '@types/estree': 1.0.11

  event-emitter-promisify@1.1.0: {}

  event-target-shim@5.0.1: {}

  events@3.3.0: {}

  expand-template@2.0.3: {}

  expect-type@1.4.0: {}

  fast-check@4.11.1:
    dependencies:
      pure-rand: 8.4.2

  fast-decode-uri-component@1.0.1: {}

  fast-deep-equal@3.1.3: {}

  fast-json-stringify@7.4.2:
    dependencies:
      '@fastify/merge-json-schemas': 0.2.2
      ajv: 8.20.0
      ajv-formats: 3.0.1(ajv@8.20.0)
      fast-uri: 4.2.4
      json-schema-ref-resolver: 3.0.1
      rfdc: 1.4.1

  fast-querystring@1.1.2:
    dependencies:
      fast-decode-uri-component: 1.0.1

  fast-uri@3.1.9: {}

  fast-uri@4.2.4: {}

  fastify@5.12.10:
    dependencies:
      '@fastify/ajv-compiler': 4.0.9
      '@fastify/error': 4.3.0
      '@fastify/fast-json-stringify-compiler': 5.2.0
      '@fastify/proxy-addr': 5.1.3
      abstract-logging: 2.0.1
      avvio: 9.3.1
      fast-json-stringify: 7.4.2
      find-my-way: 9.10.2
      light-my-request: 6.8.4
      pino: 10.4.0
      process-warning: 5.1.1
      rfdc: 1.4.1
      secure-json-parse: 4.1.1
      semver: 7.8.6
      toad-cache: 3.7.4

  fastq@1.20.5:
    dependencies:
      reusify: 1.1.0

  fdir@6.5.0(picomatch@4.0.7):
    optionalDependencies:
      picomatch: 4.0.7

  fecha@4.2.3: {}

  fetch-sparql-endpoint@6.2.0:
    dependencies:
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      '@types/sparqljs': 3.1.12
      is-stream: 2.0.1
      n3: 1.26.0
      rdf-string: 2.0.1
      readable-from-web: 1.0.0
      sparqljs: 3.7.4
      sparqljson-parse: 3.3.0
      sparqlxml-parse: 3.3.0
      stream-to-string: 1.2.1
      yargs: 17.7.3

  fetch-sparql-endpoint@7.2.0:
    dependencies:
      '@traqula/parser-sparql-1-2': 1.3.1
      '@traqula/rules-sparql-1-2': 1.3.0
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      is-stream: 2.0.1
      n3: 2.13.12
      rdf-string: 2.0.1
      readable-from-web: 1.0.0
      sparqljson-parse: 3.3.0
      sparqlxml-parse: 3.3.0
      stream-to-string: 1.2.1
      yargs: 17.7.3

  file-uri-to-path@1.0.0: {}

  find-my-way@9.10.2:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-querystring: 1.1.2
      safe-regex2: 5.1.2

  fn.name@1.1.0: {}

  fs-constants@1.0.0: {}

  fsevents@2.3.3:
    optional: true

  get-caller-file@2.0.5: {}

  github-from-package@0.0.0: {}

  graphql-to-sparql@4.0.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      graphql: 15.11.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8

  graphql-to-sparql@6.1.0:
    dependencies:
      '@traqula/algebra-sparql-1-2': 1.3.1
      '@traqula/algebra-transformations-1-2': 1.3.1
      '@traqula/generator-sparql-1-2': 1.3.1
      graphql: 17.1.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 2.1.0

  graphql@15.11.0: {}

  graphql@17.1.0: {}

  hash.js@1.1.7:
    dependencies:
      inherits: 2.0.4
      minimalistic-assert: 1.0.1

  htmlparser2@10.1.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 7.0.1

  htmlparser2@8.0.2:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 4.5.0

  http-link-header@1.1.4: {}

  ieee754@1.2.1: {}

  immutable@5.2.1: {}

  imurmurhash@0.1.4: {}

  inherits@2.0.4: {}

  ini@1.3.8: {}

  ioredis@5.11.1:
    dependencies:
      '@ioredis/commands': 1.10.0
      cluster-key-slot: 1.1.1
      debug: 4.4.3
      denque: 2.1.0
      redis-errors: 1.2.0
      redis-parser: 3.0.0
      standard-as-callback: 2.1.0
    transitivePeerDependencies:
      - supports-color

  ipaddr.js@2.5.0: {}

  is-fullwidth-code-point@3.0.0: {}

  is-stream@2.0.1: {}

  json-schema-ref-resolver@3.0.1:
    dependencies:
      dequal: 2.0.3

  json-schema-traverse@1.0.0: {}

  jsonld-context-parser@2.4.0:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 18.19.130
      cross-fetch: 3.2.0
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  jsonld-context-parser@3.1.1:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 24.19.5
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8

  jsonld-streaming-parser@4.0.1:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      canonicalize: 1.0.8
      http-link-header: 1.1.4
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  jsonld-streaming-parser@5.0.2:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      canonicalize: 2.1.0
      http-link-header: 1.1.4
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  jsonld-streaming-serializer@3.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      jsonld-context-parser: 3.1.1
      readable-stream: 4.8.0

  jsonld-streaming-serializer@4.0.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      jsonld-context-parser: 3.1.1
      readable-stream: 4.8.0

  kuler@2.0.0: {}

  light-my-request@6.8.4:
    dependencies:
      '@fastify/deepmerge': 3.2.4
      cookie: 2.0.2
      process-warning: 5.1.1
      set-cookie-parser: 4.1.1

  lightningcss-android-arm64@1.33.0:
    optional: true

  lightningcss-darwin-arm64@1.33.0:
    optional: true

  lightningcss-darwin-x64@1.33.0:
    optional: true

  lightningcss-freebsd-x64@1.33.0:
    optional: true

  lightningcss-linux-arm-gnueabihf@1.33.0:
    optional: true

  lightningcss-linux-arm64-gnu@1.33.0:
    optional: true

  lightningcss-linux-arm64-musl@1.33.0:
    optional: true

  lightningcss-linux-x64-gnu@1.33.0:
    optional: true

  lightningcss-linux-x64-musl@1.33.0:
    optional: true

  lightningcss-win32-arm64-msvc@1.33.0:
    optional: true

  lightningcss-win32-x64-msvc@1.33.0:
    optional: true

  lightningcss@1.33.0:
    dependencies:
      detect-libc: 2.1.2
    optionalDependencies:
      lightningcss-android-arm64: 1.33.0
      lightningcss-darwin-arm64: 1.33.0
      lightningcss-darwin-x64: 1.33.0
      lightningcss-freebsd-x64: 1.33.0
      lightningcss-linux-arm-gnueabihf: 1.33.0
      lightningcss-linux-arm64-gnu: 1.33.0
      lightningcss-linux-arm64-musl: 1.33.0
      lightningcss-linux-x64-gnu: 1.33.0
      lightningcss-linux-x64-musl: 1.33.0
      lightningcss-win32-arm64-msvc: 1.33.0
      lightningcss-win32-x64-msvc: 1.33.0

  logform@2.7.0:
    dependencies:
      '@colors/colors': 1.6.0
      '@types/triple-beam': 1.3.5
      fecha: 4.2.3
      ms: 2.1.3
      safe-stable-stringify: 2.5.0
      triple-beam: 1.4.1

  lru-cache@10.4.3: {}

  lru-cache@11.6.2: {}

  luxon@3.7.2: {}

  magic-string@0.30.21:
    dependencies:
      '@jridgewell/sourcemap-codec': 1.6.0

  microdata-rdf-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  mimic-response@3.1.0: {}

  minimalistic-assert@1.0.1: {}

  minimist@1.2.8: {}

  mkdirp-classic@0.5.3: {}

  ms@2.1.3: {}

  msgpackr-extract@3.0.7:
    dependencies:
      node-gyp-build-optional-packages: 5.2.2
    optionalDependencies:
      '@msgpackr-extract/msgpackr-extract-darwin-arm64': 3.0.7
      '@msgpackr-extract/msgpackr-extract-darwin-x64': 3.0.7
      '@msgpackr-extract/msgpackr-extract-linux-arm': 3.0.7
      '@msgpackr-extract/msgpackr-extract-linux-arm64': 3.0.7
      '@msgpackr-extract/msgpackr-extract-linux-x64': 3.0.7
      '@msgpackr-extract/msgpackr-extract-win32-x64': 3.0.7
    optional: true

  msgpackr@2.1.4:
    optionalDependencies:
      msgpackr-extract: 3.0.7

  n3@1.26.0:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  n3@2.13.12:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  nanoid@3.3.20: {}

  napi-build-utils@2.0.0: {}

  napi-windows-process-start-time@0.1.0:
    optional: true

  negotiate@1.0.1: {}

  negotiator@1.1.0:
    dependencies:
      content-type: 2.1.0

  node-abi@3.106.0:
    dependencies:
      semver: 7.8.6

  node-abort-controller@3.1.1: {}

  node-fetch@2.7.0:
    dependencies:
      whatwg-url: 5.0.0

  node-gyp-build-optional-packages@5.2.2:
    dependencies:
      detect-libc: 2.1.2
    optional: true

  object-inspect@1.14.0: {}

  obug@2.2.1: {}

  on-exit-leak-free@2.1.2: {}

  once@1.4.0:
    dependencies:
      wrappy: 1.0.2

  one-time@1.0.0:
    dependencies:
      fn.name: 1.1.0

  oxigraph@0.5.11: {}

  pathe@2.0.3: {}

  picocolors@1.1.1: {}

  picomatch@4.0.7: {}

  pino-abstract-transport@3.0.0:
    dependencies:
      split2: 4.2.0

  pino-std-serializers@7.1.0: {}

  pino@10.4.0:
    dependencies:
      '@pinojs/redact': 0.4.0
      atomic-sleep: 1.0.0
      on-exit-leak-free: 2.1.2
      pino-abstract-transport: 3.0.0
      pino-std-serializers: 7.1.0
      process-warning: 5.1.1
      quick-format-unescaped: 4.0.4
      real-require: 1.0.0
      safe-stable-stringify: 2.5.0
      sonic-boom: 4.2.1
      thread-stream: 4.2.1

  playwright-core@1.66.1: {}

  postcss@8.5.35:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  prebuild-install@7.1.3:
    dependencies:
      detect-libc: 2.1.2
      expand-template: 2.0.3
      github-from-package: 0.0.0
      minimist: 1.2.8
      mkdirp-classic: 0.5.3
      napi-build-utils: 2.0.0
      node-abi: 3.106.0
      pump: 3.0.4
      rc: 1.2.8
      simple-get: 4.0.1
      tar-fs: 2.1.6
      tunnel-agent: 0.6.0

  process-warning@5.1.1: {}

  process@0.11.10: {}

  promise-polyfill@1.1.6: {}

  pump@3.0.4:
    dependencies:
      end-of-stream: 1.4.5
      once: 1.4.0

  pure-rand@8.4.2: {}

  quick-format-unescaped@4.0.4: {}

  rc@1.2.8:
    dependencies:
      deep-extend: 0.6.0
      ini: 1.3.8
      minimist: 1.2.8
      strip-json-comments: 2.0.1

  rdf-data-factory@1.1.3:
    dependencies:
      '@rdfjs/types': 1.1.2

  rdf-data-factory@2.1.0:
    dependencies:
      '@rdfjs/types': 2.0.1

  rdf-isomorphic@1.3.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      hash.js: 1.1.7
      rdf-string: 1.6.3
      rdf-terms: 1.11.0

  rdf-isomorphic@2.0.1:
    dependencies:
      imurmurhash: 0.1.4
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-literal@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-literal@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-object@3.0.0:
    dependencies:
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      streamify-array: 1.0.1

  rdf-parse@4.0.0:
    dependencies:
      '@comunica/actor-http-fetch': 4.5.0
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/actor-rdf-parse-html': 4.5.0
      '@comunica/actor-rdf-parse-html-microdata': 4.5.0
      '@comunica/actor-rdf-parse-html-rdfa': 4.5.0
      '@comunica/actor-rdf-parse-html-script': 4.5.0
      '@comunica/actor-rdf-parse-jsonld': 4.5.0
      '@comunica/actor-rdf-parse-n3': 4.5.0
      '@comunica/actor-rdf-parse-rdfxml': 4.5.0
      '@comunica/actor-rdf-parse-shaclc': 4.5.0
      '@comunica/actor-rdf-parse-xml-rdfa': 4.5.0
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-init': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/config-query-sparql': 4.4.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediator-combine-pipeline': 4.5.0
      '@comunica/mediator-combine-union': 4.5.0
      '@comunica/mediator-number': 4.5.0
      '@comunica/mediator-race': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-quad@1.5.0:
    dependencies:
      rdf-data-factory: 1.1.3
      rdf-literal: 1.3.2
      rdf-string: 1.6.3

  rdf-quad@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-literal: 2.0.0
      rdf-string: 2.0.1

  rdf-store-stream@3.0.0:
    dependencies:
      rdf-stores: 2.5.0

  rdf-stores@2.5.0:
    dependencies:
      asynciterator: 3.10.0
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-streaming-store@2.1.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      n3: 1.26.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      readable-stream: 4.8.0

  rdf-string-ttl@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string-ttl@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-string@1.6.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-terms@1.11.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3

  rdf-terms@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1

  rdfa-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  rdfxml-streaming-parser@2.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
      validate-iri: 1.0.1

  rdfxml-streaming-parser@3.3.0:
    dependencies:
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
      validate-iri: 1.0.1

  readable-from-web@1.0.0:
    dependencies:
      '@types/readable-stream': 4.0.25
      readable-stream: 4.8.0

  readable-stream-node-to-web@1.0.1: {}

  readable-stream@3.6.2:
    dependencies:
      inherits: 2.0.4
      string_decoder: 1.4.0
      util-deprecate: 1.0.2

  readable-stream@4.8.0:
    dependencies:
      abort-controller: 3.0.0
      buffer: 6.0.3
      events: 3.3.0
      process: 0.11.10
      string_decoder: 1.4.0

  real-require@1.0.0: {}

  redis-errors@1.2.0: {}

  redis-parser@3.0.0:
    dependencies:
      redis-errors: 1.2.0

  relative-to-absolute-iri@1.0.8: {}

  require-directory@2.1.1: {}

  require-from-string@2.0.2: {}

  ret@0.5.1: {}

  reusify@1.1.0: {}

  rfdc@1.4.1: {}

  rolldown@1.5.1:
    dependencies:
      '@oxc-project/types': 0.163.0
      '@rolldown/pluginutils': 1.1.2
    optionalDependencies:
      '@rolldown/binding-android-arm-eabi': 1.5.1
      '@rolldown/binding-android-arm64': 1.5.1
      '@rolldown/binding-darwin-arm64': 1.5.1
      '@rolldown/binding-darwin-x64': 1.5.1
      '@rolldown/binding-freebsd-x64': 1.5.1
      '@rolldown/binding-linux-arm-gnueabihf': 1.5.1
      '@rolldown/binding-linux-arm64-gnu': 1.5.1
      '@rolldown/binding-linux-arm64-musl': 1.5.1
      '@rolldown/binding-linux-ppc64-gnu': 1.5.1
      '@rolldown/binding-linux-s390x-gnu': 1.5.1
      '@rolldown/binding-linux-x64-gnu': 1.5.1
      '@rolldown/binding-linux-x64-musl': 1.5.1
      '@rolldown/binding-openharmony-arm64': 1.5.1
      '@rolldown/binding-wasm32-wasi': 1.5.1
      '@rolldown/binding-win32-arm64-msvc': 1.5.1
      '@rolldown/binding-win32-x64-msvc': 1.5.1

  safe-buffer@5.1.2: {}

  safe-buffer@5.2.1: {}

  safe-regex2@5.1.2:
    dependencies:
      ret: 0.5.1

  safe-stable-stringify@2.5.0: {}

  saxes@6.0.0:
    dependencies:
      xmlchars: 2.2.0

  secure-json-parse@4.1.1: {}

  semver@7.8.6: {}

  set-cookie-parser@4.1.1: {}

  shaclc-parse@1.4.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      n3: 1.26.0

  shaclc-write@1.6.3:
    dependencies:
      '@jeswr/prefixcc': 1.2.1
      n3: 2.13.12
      rdf-string-ttl: 2.0.1
    transitivePeerDependencies:
      - encoding

  siginfo@2.0.0: {}

  simple-concat@1.0.1: {}

  simple-get@4.0.1:
    dependencies:
      decompress-response: 6.0.0
      once: 1.4.0
      simple-concat: 1.0.1

  sonic-boom@4.2.1:
    dependencies:
      atomic-sleep: 1.0.0

  source-map-js@1.3.0: {}

  spark-md5@3.0.2: {}

  sparqlalgebrajs@4.3.8:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      rdf-isomorphic: 1.3.1
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqljs: 3.7.4

  sparqlalgebrajs@5.0.2:
    dependencies:
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-isomorphic: 2.0.1
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      sparqljs: 3.7.4

  sparqljs@3.7.4:
    dependencies:
      rdf-data-factory: 1.1.3

  sparqljson-parse@2.2.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 2.3.15
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  sparqljson-parse@3.3.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@types/readable-stream': 4.0.25
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  sparqljson-to-tree@3.0.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-literal: 1.3.2
      sparqljson-parse: 2.2.0

  sparqlxml-parse@3.3.0:
    dependencies:
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  split2@4.2.0: {}

  stack-trace@0.0.10: {}

  stackback@0.0.2: {}

  standard-as-callback@2.1.0: {}

  std-env@4.3.0: {}

  stream-to-string@1.2.1:
    dependencies:
      promise-polyfill: 1.1.6

  streamify-array@1.0.1: {}

  string-width@4.2.3:
    dependencies:
      emoji-regex: 8.0.0
      is-fullwidth-code-point: 3.0.0
      strip-ansi: 6.0.1

  string_decoder@1.4.0:
    dependencies:
      safe-buffer: 5.2.1

  strip-ansi@6.0.1:
    dependencies:
      ansi-regex: 5.0.1

  strip-json-comments@2.0.1: {}

  style-mod@4.1.5: {}

  tar-fs@2.1.6:
    dependencies:
      chownr: 1.1.4
      mkdirp-classic: 0.5.3
      pump: 3.0.4
      tar-stream: 2.2.0

  tar-stream@2.2.0:
    dependencies:
      bl: 4.1.0
      end-of-stream: 1.4.5
      fs-constants: 1.0.0
      inherits: 2.0.4
      readable-stream: 3.6.2

  text-hex@1.0.0: {}

  thread-stream@4.2.1:
    dependencies:
      real-require: 1.0.0

  tiny-set-immediate@1.0.2: {}

  tinybench@2.9.0: {}

  tinyexec@1.5.1: {}

  tinyglobby@0.2.17:
    dependencies:
      fdir: 6.5.0(picomatch@4.0.7)
      picomatch: 4.0.7

  tinyrainbow@3.2.1: {}

  toad-cache@3.7.4: {}

  tr46@0.0.3: {}

  triple-beam@1.4.1: {}

  tslib@2.9.1: {}

  tunnel-agent@0.6.0:
    dependencies:
      safe-buffer: 5.2.1

  turbo@2.11.14:
    optionalDependencies:
      '@turbo/darwin-64': 2.11.14
      '@turbo/darwin-arm64': 2.11.14
      '@turbo/linux-64': 2.11.14
      '@turbo/linux-arm64': 2.11.14
      '@turbo/windows-64': 2.11.14
      '@turbo/windows-arm64': 2.11.14

  typescript@7.1.2:
    optionalDependencies:
      '@typescript/typescript-aix-ppc64': 7.1.2
      '@typescript/typescript-android-arm64': 7.1.2
      '@typescript/typescript-darwin-arm64': 7.1.2
      '@typescript/typescript-darwin-x64': 7.1.2
      '@typescript/typescript-freebsd-arm64': 7.1.2
      '@typescript/typescript-freebsd-x64': 7.1.2
      '@typescript/typescript-linux-arm': 7.1.2
      '@typescript/typescript-linux-arm64': 7.1.2
      '@typescript/typescript-linux-loong64': 7.1.2
      '@typescript/typescript-linux-mips64el': 7.1.2
      '@typescript/typescript-linux-ppc64': 7.1.2
      '@typescript/typescript-linux-riscv64': 7.1.2
      '@typescript/typescript-linux-s390x': 7.1.2
      '@typescript/typescript-linux-x64': 7.1.2
      '@typescript/typescript-netbsd-arm64': 7.1.2
      '@typescript/typescript-netbsd-x64': 7.1.2
      '@typescript/typescript-openbsd-arm64': 7.1.2
      '@typescript/typescript-openbsd-x64': 7.1.2
      '@typescript/typescript-sunos-x64': 7.1.2
      '@typescript/typescript-win32-arm64': 7.1.2
      '@typescript/typescript-win32-x64': 7.1.2

  undici-types@5.26.5: {}

  undici-types@6.21.0: {}

  undici-types@7.24.6: {}

  uritemplate@0.3.4: {}

  util-deprecate@1.0.2: {}

  uuid@11.1.1: {}

  validate-iri@1.0.1: {}

  vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.5.1
      tinyglobby: 0.2.17
    optionalDependencies:
      '@types/node': 20.19.43
      esbuild: 0.28.2
      fsevents: 2.3.3
      napi-windows-process-start-time: 0.1.0

  vitest@4.1.12(@types/node@20.19.43)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)):
    dependencies:
      '@vitest/expect': 4.1.12
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))
      '@vitest/pretty-format': 4.1.12
      '@vitest/runner': 4.1.12
      '@vitest/snapshot': 4.1.12
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      es-module-lexer: 2.3.2
      expect-type: 1.4.0
      magic-string: 0.30.21
      obug: 2.2.1
      pathe: 2.0.3
      picomatch: 4.0.7
      std-env: 4.3.0
      tinybench: 2.9.0
      tinyexec: 1.5.1
      tinyglobby: 0.2.17
      tinyrainbow: 3.2.1
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)
      why-is-node-running: 2.3.0
    optionalDependencies:
      '@types/node': 20.19.43
    transitivePeerDependencies:
      - msw

  w3c-keyname@2.2.8: {}

  webidl-conversions@3.0.1: {}

  whatwg-url@5.0.0:
    dependencies:
      tr46: 0.0.3
      webidl-conversions: 3.0.1

  why-is-node-running@2.3.0:
    dependencies:
      siginfo: 2.0.0
      stackback: 0.0.2

  winston-transport@4.9.0:
    dependencies:
      logform: 2.7.0
      readable-stream: 3.6.2
      triple-beam: 1.4.1

  winston@3.19.0:
    dependencies:
      '@colors/colors': 1.6.1
      '@dabh/diagnostics': 2.0.9
      async: 3.2.6
      is-stream: 2.0.1
      logform: 2.7.0
      one-time: 1.0.0
      readable-stream: 3.6.2
      safe-stable-stringify: 2.5.0
      stack-trace: 0.0.10
      triple-beam: 1.4.1
      winston-transport: 4.9.0

  wrap-ansi@7.0.0:
    dependencies:
      ansi-styles: 4.3.0
      string-width: 4.2.3
      strip-ansi: 6.0.1

  wrappy@1.0.2: {}

  xmlchars@2.2.0: {}

  y18n@5.0.8: {}

  yargs-parser@21.1.1: {}

  yargs@17.7.3:
    dependencies:
      cliui: 8.0.1
      escalade: 3.2.0
      get-caller-file: 2.0.5
      require-directory: 2.1.1
      string-width: 4.2.3
      y18n: 5.0.8
      yargs-parser: 21.1.1
