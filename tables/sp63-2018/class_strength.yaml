format: 1
table: sp63.class_strength
version: 1
evidence: derived
