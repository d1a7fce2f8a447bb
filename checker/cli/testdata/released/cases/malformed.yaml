format: 1
id: [
