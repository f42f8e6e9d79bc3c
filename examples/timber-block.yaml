format: 1
name: Timber block of three storeys with six flats
building: {kind: apartments, level: minimum}

# The values of the walls and of the roof stand for those of a test report.
constructions:
  joists: {catalog: timber_floor_13, rw_db: 75, dnfw_db: 67}
  slab: {type: massive, layers: [{material: reinforced_concrete, thickness_mm: 250}]}
  outer: {type: timber_wall, sheathing: gypsum_on_wood_panel, rw_db: 48, dnfw_db: 67}
  party: {type: timber_wall, sheathing: double_gypsum, rw_db: 66, dnfw_db: 67}
  inner: {type: timber_wall, sheathing: gypsum_on_wood_panel, rw_db: 44, dnfw_db: 67}
  roof: {type: lightweight, rw_db: 50, dnfw_db: 67}
linings:
  screed: {type: floating_screed, material: cement_screed, thickness_mm: 60, stiffness_mn_m3: 10}
  service_layer: {type: timber_lining, build: battens_vertical}

roles:
  walls:
    exterior: {construction: outer, lining: service_layer}
    between_dwellings: party
    inside_dwelling: inner
  floors:
    between_dwellings: joists
    ground: {construction: slab, lining: screed}
    roof: roof
  openings:
    window: {catalog: window_34, mounting: in_masonry}
outdoors: {south: 62, all: 57}

storeys:
  typical:
    levels: 0..2
    height_m: 2.6
    # The flats are reached by an open gallery. Only their kitchens and bathrooms meet at the party wall.
    rooms:
      living_a:
        use: living
        unit: A
        outline: [[0, 0], [6, 0], [6, 4.4], [3.6, 4.4], [3.6, 5.4], [0, 5.4]]
        openings: &south [{type: window, side: south, width_m: 2.5, height_m: 1.5}]
      bedroom_a:
        use: bedroom
        unit: A
        x: [0, 3.6]
        y: [5.55, 9]
        openings: &north [{type: window, side: north, width_m: 1.5, height_m: 1.3}]
      hall_a: {use: hallway, unit: A, x: [3.75, 6], y: [4.55, 9]}
      kitchen_a: {use: kitchen, unit: A, x: [6.15, 8.2], y: [0, 4.4]}
      bath_a: {use: bathroom, unit: A, x: [6.15, 8.2], y: [4.55, 9]}
      kitchen_b: {use: kitchen, unit: B, x: [8.5, 10.55], y: [0, 4.4]}
      bath_b: {use: bathroom, unit: B, x: [8.5, 10.55], y: [4.55, 9]}
      hall_b: {use: hallway, unit: B, x: [10.7, 12.95], y: [4.55, 9]}
      bedroom_b: {use: bedroom, unit: B, x: [13.1, 16.7], y: [5.55, 9], openings: *north}
      living_b:
        use: living
        unit: B
        outline: [[10.7, 0], [16.7, 0], [16.7, 5.4], [13.1, 5.4], [13.1, 4.4], [10.7, 4.4]]
        openings: *south
