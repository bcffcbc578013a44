<configuration>
  <!-- Standard output is for results. `serve` raises the levels in application.yaml. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder><pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{30} %msg%n</pattern></encoder>
  </appender>
  <root level="OFF"><appender-ref ref="stderr"/></root>
</configuration>
