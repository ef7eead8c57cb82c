<?xml version="1.0" encoding="UTF-8"?>
<!-- The last guard on a record: a field that may not repeat in the target format stands once. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- For each such tag, the codes of the subfields that may repeat. -->
  <xsl:variable name="single-fields" as="map(*)" select="$tables('single-fields')"/>

  <xsl:function name="cw:without-forbidden-repeats" as="xs:string*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="tags" as="xs:string*" select="$lines ! substring(., 1, 3)[map:contains($single-fields, .)]"/>
    <xsl:choose>
      <xsl:when test="count($tags) eq count(distinct-values($tags))">
        <xsl:sequence select="$lines"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="$lines" group-by="
            if (map:contains($single-fields, substring(., 1, 3)) and not(cw:is-parallel-line(.))) then substring(., 1, 3) else position()">
          <xsl:sequence select="cw:merged(distinct-values(current-group()))"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:is-parallel-line" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="$target-format eq 'unimarc' and contains($line, '&#9;7')"/>
  </xsl:function>

  <!-- Text can be joined. Control fields and coded data cannot, so only the first is kept. -->
  <xsl:function name="cw:merged" as="xs:string+">
    <xsl:param name="lines" as="xs:string+"/>
    <xsl:variable name="tag" as="xs:string" select="substring($lines[1], 1, 3)"/>
    <xsl:variable name="subfields" as="xs:string*" select="distinct-values($lines ! cw:subfields(.))"/>
    <xsl:variable name="clashes" as="xs:string*" select="
        distinct-values($subfields ! cw:code(.))[not(contains($single-fields($tag), .))][count(cw:values($subfields, .)) gt 1]"/>
    <xsl:variable name="later" as="xs:string*" select="tail($lines) ! cw:display(substring(., 5))"/>
    <xsl:choose>
      <xsl:when test="count($lines) eq 1">
        <xsl:sequence select="$lines"/>
      </xsl:when>
      <xsl:when test="empty($subfields) or (exists($clashes) and $tag lt '200')">
        <xsl:sequence select="$lines[1], $later ! cw:finding('repeat-dropped', '', $tag, ., '')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="joined" as="xs:string*">
          <xsl:for-each-group select="$subfields" group-by="if (cw:code(.) = $clashes) then cw:code(.) else position()">
            <xsl:sequence select="cw:code(.) || string-join(current-group() ! substring(., 2), ' ; ')"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:sequence select="
            cw:field($tag, substring($lines[1], 5, 2), $joined), $later ! cw:finding('fields-joined', '', $tag, ., '')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
