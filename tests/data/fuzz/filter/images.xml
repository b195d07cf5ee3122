<filter id='f'><feImage href='#c' x='9' y='9' width='40' height='40' result='i'/><feDropShadow dx='2' dy='3' stdDeviation='2'/>
<feBlend in='FillPaint' in2='i' mode='hue'/></filter>
<circle cx='70' cy='70' r='20' style='filter:blur(2px) drop-shadow(1px 2px 3px red) url(#f) sepia(.5) hue-rotate(40deg) contrast(2) opacity(50%)'/>
