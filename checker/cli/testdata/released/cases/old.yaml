{format: 1, id: bound, cites: A label, kind: for-all, claim: {formula: n < 9, from: 1, to: 5}, proof: {parts: [{from: 1, to: 5}]}}
---
{format: 1, id: walk, kind: walk-extrema, claim: {from: 3, to: 3, least-margin: -5 + 3*sqrt(3), attained-at: [3]}, proof: {runs: [3 2 0]}}
