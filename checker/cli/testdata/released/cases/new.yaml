{format: 1, id: bound, cites: A label, kind: for-all, claim: {formula: n < 9, from: 1, to: 4}, proof: {parts: [{from: 1, to: 4}]}}
---
{format: 1, id: walk, kind: walk-extrema, claim: {from: 5, to: 5, least-margin: 7 - 3*sqrt(5), attained-at: [5]}, proof: {runs: [5 0 4]}}
