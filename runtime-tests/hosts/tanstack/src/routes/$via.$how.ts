import { createFileRoute, notFound, redirect } from '@tanstack/react-router'
import { routeFor } from '../../../../router-routes.js'

const STEERS = {
  redirect: () => redirect({ href: '/in' }),
  to: () => redirect({ to: '/$via/$how', params: { via: 'a', how: 'b' } }),
  notFound: () => notFound(),
}

export const Route = createFileRoute('/$via/$how')({ server: { handlers: { GET: routeFor(STEERS) } } })
