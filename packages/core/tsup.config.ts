import { library } from '../../tsup.base'

export default library('src/index.ts', 'src/adapter.ts', 'src/otel.ts', 'src/testing.ts')
