// `oriel/server/client-plugin` and `oriel/server/server-plugin`, which write the manifest and the bundle.
declare class ServerRenderingPlugin {
  constructor(options?: { filename?: string })
  apply(compiler: any): void
}

export = ServerRenderingPlugin
