<!-- Cropped to fit. -->
<image src="../guide/images/showcase.png" alt="A dashboard of one machine" height="220" fit="cover" rounded="lg" />
