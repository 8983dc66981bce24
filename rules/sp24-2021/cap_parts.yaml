format: 1
topic: sp24.pile_rake
clause: "8.12"
---
format: 1
topic: sp24.cap_parts
clause: "8.4"
