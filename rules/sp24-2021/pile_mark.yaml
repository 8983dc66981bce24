format: 1
topic: sp24.pile_mark
clause: "6.3"

---
format: 1
topic: sp24.marked_pile
clause: "6.3"
unchanged:
  - names: [in_stock, mark_length, stock_length]
    evidence: derived
    reason: The code takes precast piles from their standards and sets no lengths itself.
