<!-- One jar for spark-submit: our classes, and what campaigns need beyond Spark's own libraries. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>spark</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
        </excludes>
      </unpackOptions>
      <includes>
        <include>org.binroute:binroute</include>
        <include>*:jctools-core</include>
        <include>*:HdrHistogram</include>
        <include>*:picocli</include>
        <include>*:jts-core</include>
        <include>*:snakeyaml</include>
        <include>*:commons-csv</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
