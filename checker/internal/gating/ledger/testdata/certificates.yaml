format: 1
id: unbounded
kind: for-all
claim: {formula: n >= 1, from: 1}
proof: {parts: [{from: 1, modulus: 1, cells: [{residue: 0}]}]}
---
format: 1
id: bounded
kind: for-all
claim: {formula: n < 9, from: 1, to: 5}
proof: {parts: [{from: 1, to: 5}]}
---
{format: 1, id: root-r2, kind: inequality, claim: {variables: [], formula: sqrt(2) < 2}, proof: {}}
---
{format: 1, id: root-r3, kind: inequality, claim: {variables: [], formula: sqrt(3) < 3}, proof: {}}
---
{format: 1, id: root-r5, kind: inequality, claim: {variables: [], formula: sqrt(5) < 5}, proof: {}}
---
{format: 1, id: root-r6, kind: inequality, claim: {variables: [], formula: sqrt(6) < 6}, proof: {}}
---
{format: 1, id: early, kind: counterexample, claim: {formula: n >= 2, from: 1, at: 1}, proof: {}}
