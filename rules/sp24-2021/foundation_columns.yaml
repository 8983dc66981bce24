format: 1
topic: sp24.foundation_columns
clause: "7.1.12"
