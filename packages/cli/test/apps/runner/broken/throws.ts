const connect = (url?: string) => new URL(String(url))

connect(undefined)
