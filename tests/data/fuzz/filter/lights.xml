<filter id='f' primitiveUnits='objectBoundingBox'><feDiffuseLighting surfaceScale='3' diffuseConstant='1' kernelUnitLength='1' result='d'>
<feDistantLight azimuth='40' elevation='30'/></feDiffuseLighting><feSpecularLighting in='SourceAlpha' specularExponent='9' lighting-color='gold'>
<feSpotLight x='.1' y='.2' z='1' pointsAtX='.5' pointsAtY='.5' pointsAtZ='0' limitingConeAngle='30' specularExponent='2'/></feSpecularLighting>
<feDiffuseLighting in='d'><fePointLight x='.5' y='.5' z='.3'/></feDiffuseLighting></filter>
