export interface User {
  id: number
  joined: Date
  nickname?: string
}

export const user = (): User => ({ id: 1, joined: new Date(0) })
export const bytes = (): Uint8Array<ArrayBuffer> => new Uint8Array([1, 2])
