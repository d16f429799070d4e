export interface User {
  iban: string
}

export const payer = (): User => ({ iban: 'DE02' })
