<filter id='f' x='-.2' y='-.2' width='1.4' height='1.4' color-interpolation-filters='sRGB'>
<feFlood flood-color='red' flood-opacity='.5' result='a'/><feComposite in2='SourceAlpha' operator='in'/>
<feMorphology operator='dilate' radius='2 3'/><feGaussianBlur stdDeviation='3 1' edgeMode='wrap'/><feOffset dx='4' dy='5' result='b'/>
<feBlend in='SourceGraphic' in2='b' mode='multiply'/><feMerge><feMergeNode in='a'/><feMergeNode/></feMerge></filter>
