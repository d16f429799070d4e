export const createApp = () => {}
