export const GET = () => new Response('passed')
