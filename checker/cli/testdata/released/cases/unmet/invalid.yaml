{format: 1, id: bound, cites: A label, kind: for-all, claim: {formula: n < 3, from: 1, to: 5}, proof: {parts: [{from: 1, to: 5}]}}
