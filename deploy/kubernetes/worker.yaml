apiVersion: apps/v1
kind: Deployment
metadata:
  name: leadline-worker
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: leadline, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: leadline, app.kubernetes.io/component: worker}
    spec:
      automountServiceAccountToken: false
      # A service named leadline would otherwise add variables that start with LEADLINE_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: leadline
          args: [worker, --threads, "2", --health-host, 0.0.0.0, --health-port, "8080"]
          envFrom:
            - configMapRef: {name: leadline}
            - secretRef: {name: leadline}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "2", memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /data, subPath: data}
            - {name: scratch, mountPath: /tmp, subPath: tmp}
      volumes:
        - name: scratch
          emptyDir: {}
---
# While jobs wait, every worker thread is busy, so the use of processors follows the queue.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: leadline-worker
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: leadline-worker}
  minReplicas: 1
  maxReplicas: 20
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 50}
