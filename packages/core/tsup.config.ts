import { library } from '../../tsup.base'

export default library('src/index.ts', 'src/adapter.ts', 'src/internal.ts', 'src/otel.ts', 'src/testing.ts')
