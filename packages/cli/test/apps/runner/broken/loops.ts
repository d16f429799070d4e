while (Date.now() > 0) Math.random()
