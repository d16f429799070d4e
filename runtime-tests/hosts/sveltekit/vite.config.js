import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'

// By default the first of these ends the build.
const handleHttpError = ({ status, path }) => console.log(`Not prerendered: ${status} ${path}`)

export default { plugins: [sveltekit({ adapter: adapter(), prerender: { handleHttpError } })] }
