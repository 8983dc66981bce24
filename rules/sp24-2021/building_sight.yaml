format: 1
topic: sp24.building_sight
clause: 7.4.5
