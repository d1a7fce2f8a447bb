{format: 1, id: names, kind: for-all, claim: {defs: [word = 2, exists(x) = x + word], formula: exists(n) > n, from: 1, to: 3}, proof: {parts: [{from: 1, to: 3}]}}
