# needs: Portico
# A DEVS vehicle publishes its position, and stops when a plain HLA federate has hit it.
# The same bindings fit the modules of RPR FOM 2.0.
version: 1
model: vehicle/Patrol.java
until: 12
hla:
  federation: Range
  federate: vehicles
  fom: vehicle/Range.xml
  externals:
    gunner:
      time: stepped
      step: 1
      startPoints: [Ready]
      source: vehicle/Gunner.java
  publish:
    - port: vehicle.state
      object: GroundVehicle
      names:
        position: Spatial.SpatialStatic.WorldLocation
        damage: DamageState
      constants: {ForceIdentifier: Opposing}
  subscribe:
    - port: vehicle.fire
      interaction: WeaponFire
      names: {target: TargetObjectIdentifier, rounds: QuantityFired}
