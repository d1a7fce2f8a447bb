{format: 1, source: A paper, rows: [{item: 1, name: Lemma 1, paraphrase: A bound., covers: finite, certificates: [bound]}]}
