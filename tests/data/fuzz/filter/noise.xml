<filter id='f' filterUnits='userSpaceOnUse' x='0' y='0' width='90' height='80'>
<feTurbulence type='fractalNoise' baseFrequency='.05 .1' numOctaves='3' seed='7' stitchTiles='stitch' x='5' y='5' width='30' height='20'/>
<feTile result='n'/><feDisplacementMap in='SourceGraphic' in2='n' scale='12' xChannelSelector='R' yChannelSelector='G'/>
<feConvolveMatrix order='3 2' kernelMatrix='1 0 -1 2 0 -2' divisor='1' bias='.5' targetX='1' targetY='0' edgeMode='wrap' preserveAlpha='true'/></filter>
