<filter id='f'><feColorMatrix type='hueRotate' values='40'/><feColorMatrix values='1 0 0 0 .1 0 1 0 0 0 0 0 1 0 0 0 0 0 9 -2'/>
<feComponentTransfer><feFuncR type='table' tableValues='0 .7 1'/><feFuncG type='discrete' tableValues='0 1'/>
<feFuncB type='gamma' amplitude='2' exponent='.5' offset='.1'/><feFuncA type='linear' slope='2' intercept='0'/></feComponentTransfer>
<feComposite in2='BackgroundImage' operator='arithmetic' k1='1' k2='.5' k3='.5' k4='0'/></filter>
