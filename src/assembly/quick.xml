<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>quick</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>lib.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
