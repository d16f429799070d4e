import { fileURLToPath } from 'node:url'

export default {
  // The packages under test are links into the repository, and Turbopack reads nothing outside its root.
  turbopack: { root: fileURLToPath(new URL('../../..', import.meta.url)) },
  agentRules: false,
  // The upgrade check asks the network.
  experimental: { agentUpgrade: false, mcpServer: false, cpus: 1 },
}
